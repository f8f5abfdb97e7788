package scr.plugin.traits;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.model.Settings;

/**
 * One entry of {@code [population.traits]}, such as {@code categorical(F, M)} or {@code normal(30, 5)}.
 *
 * @param family the distribution
 * @param arguments what stands between the brackets; empty if it is left to the data
 * @param location where it was written
 */
record Declaration(String family, List<String> arguments, Location location) {
    static final String CATEGORICAL = "categorical";
    static final String LATENT = "latent";
    static final String UNIFORM = "uniform";
    static final String LOGNORMAL = "lognormal";

    private static final List<String> FAMILIES = List.of(CATEGORICAL, "normal", LOGNORMAL, UNIFORM, LATENT);
    private static final Pattern CALL = Pattern.compile("([\\w-]+)\\s*(?:\\((.*)\\))?");

    static Declaration read(Settings traits, String name) {
        String text = traits.text(name).strip();
        Matcher call = CALL.matcher(text);
        String family = call.matches() ? call.group(1) : text;
        if (!FAMILIES.contains(family)) {
            throw traits.error(
                    name, "'" + text + "' is not a distribution for '" + name + "'.", Names.suggest(family, FAMILIES));
        }
        String inside = call.group(2);
        List<String> arguments = inside == null || inside.isBlank()
                ? List.of()
                : Arrays.stream(inside.split(",", -1)).map(String::strip).toList();
        Declaration declaration = new Declaration(family, arguments, traits.location(name));
        if (!declaration.isValid()) {
            throw traits.error(
                    name,
                    "The arguments of '" + text + "' are not valid.",
                    "Write categorical(A, B, ...) or latent(A, B, ...) with distinct levels, normal(mean, sd) or lognormal(mu, sd) with sd above 0, or uniform(a, b) with a below b. Leave out the brackets of categorical, normal or lognormal to have them found from the data.");
        }
        return declaration;
    }

    boolean isCategorical() {
        return family.equals(CATEGORICAL) || family.equals(LATENT);
    }

    /** Returns a numeric argument, or NaN if it is no finite number. */
    double number(int index) {
        try {
            double value = Double.parseDouble(arguments.get(index));
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private boolean isValid() {
        if (isCategorical()) {
            return (arguments.size() > 1 || !family.equals(LATENT))
                    && !arguments.contains("")
                    && new HashSet<>(arguments).size() == arguments.size();
        }
        if (arguments.size() != 2) {
            return arguments.isEmpty() && !family.equals(UNIFORM);
        }
        return !Double.isNaN(number(0)) && number(1) > (family.equals(UNIFORM) ? number(0) : 0);
    }
}
