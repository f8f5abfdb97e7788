package scr.plugin.basics;

import java.util.Locale;
import scr.api.model.Context;
import scr.api.model.Settings;

/**
 * The area that densities are per.
 *
 * @param name what users call it
 * @param size its size in squared units of the coordinates
 */
record AreaUnit(String name, double size) {
    private static final double SQUARE_KILOMETRE = 1e6;
    private static final double HECTARE = 1e4;

    /** Reads the population's key {@code area}, which needs coordinates in metres or kilometres. */
    static AreaUnit of(Context population) {
        Settings settings = population.settings();
        String units = population.habitat().units();
        double metres = switch (units.toLowerCase(Locale.ROOT)) {
            case "m", "metre", "metres", "meter", "meters" -> 1;
            case "km", "kilometre", "kilometres", "kilometer", "kilometers" -> 1000;
            default -> Double.NaN;
        };
        if (!Double.isNaN(metres)) {
            String name = settings.choice("area", "km2", "ha");
            return new AreaUnit(name, (name.equals("ha") ? HECTARE : SQUARE_KILOMETRE) / (metres * metres));
        }
        if (settings.has("area")) {
            throw settings.error(
                    "area",
                    "An area can be chosen only for coordinates in metres or kilometres.",
                    "Write units = \"m\" or \"km\" under [habitat], or remove 'area'.");
        }
        return new AreaUnit(units.isEmpty() ? "square unit of the coordinates" : "square " + units, 1);
    }
}
