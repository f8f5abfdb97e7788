package scr.plugin.basics;

import java.util.Locale;
import scr.api.model.Context;
import scr.api.model.Settings;
import scr.support.text.Numbers;

/**
 * The area that densities are per.
 *
 * @param name what users call it
 * @param size its size in squared units of the coordinates
 */
record AreaUnit(String name, double size) {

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
            String name = settings.choice("area", "km2", "100km2", "ha", "m2");
            double squareMetres = switch (name) {
                case "100km2" -> 1e8;
                case "km2" -> 1e6;
                case "ha" -> 1e4;
                default -> 1;
            };
            return new AreaUnit(name.replace("100", "100 "), squareMetres / (metres * metres));
        }
        if (settings.has("area")) {
            throw settings.error(
                    "area",
                    "An area can be chosen only for coordinates in metres or kilometres.",
                    "Write units = \"m\" or \"km\" under [habitat], or remove 'area'.");
        }
        return new AreaUnit(units.isEmpty() ? "square unit of the coordinates" : "square " + units, 1);
    }

    /** Returns an area, given in squared units of the coordinates, in words. */
    String inWords(double area) {
        boolean hundreds = name.startsWith("100 ");
        return Numbers.format(area / size * (hundreds ? 100 : 1), 4) + " "
                + (hundreds ? name.substring(4) : name.replace("square unit of", "square units of"));
    }
}
