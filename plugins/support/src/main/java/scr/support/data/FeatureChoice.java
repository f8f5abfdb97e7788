package scr.support.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What follows the {@code #} of a file of polygons: a field, and conditions that choose features, parted by semicolons.
 * An example is {@code CLASS; COUNTY=Kent|Essex; STATUS!=proposed}.
 *
 * @param field the one that names the features, or gives a covariate its values; empty if there is none
 * @param conditions what a feature must meet, all of them
 * @since 0.2.0
 */
public record FeatureChoice(String field, List<Condition> conditions) {
    /**
     * That a field has one of some values, or has none of them.
     *
     * @param field its name
     * @param values those that are listed
     * @param excluded whether they are the ones to leave out
     * @since 0.2.0
     */
    public record Condition(String field, List<String> values, boolean excluded) {
        /** Returns whether a feature with this value in the field is kept. */
        public boolean holds(String value) {
            return values.stream().anyMatch(listed -> isSame(value, listed)) != excluded;
        }

        /** Returns whether two values are the same text, or the same but for zeros after a decimal point. */
        public static boolean isSame(String one, String other) {
            return trimmed(one).equals(trimmed(other));
        }

        private static String trimmed(String value) {
            return value.matches("-?[0-9]+\\.[0-9]*") ? value.replaceAll("\\.?0*$", "") : value;
        }
    }

    /** Reads the part of a file's name. */
    public static FeatureChoice of(String part) {
        String field = "";
        List<Condition> conditions = new ArrayList<>();
        for (String item : part.split(";", -1)) {
            String[] sides = item.split("!?==?", 2);
            if (sides.length == 1) {
                field = item.isBlank() ? field : item.strip();
            } else {
                List<String> values =
                        Stream.of(sides[1].split("\\|", -1)).map(String::strip).toList();
                conditions.add(new Condition(sides[0].strip(), values, item.startsWith("!", sides[0].length())));
            }
        }
        return new FeatureChoice(field, List.copyOf(conditions));
    }
}
