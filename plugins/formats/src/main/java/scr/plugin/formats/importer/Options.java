package scr.plugin.formats.importer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;

/** Typed access to an import's options. */
record Options(Importer.Request request) {
    /** Returns an option that may be given once. */
    Optional<String> find(String key) {
        List<String> values = request.values(key);
        if (values.size() > 1) {
            throw error(key, "This option is given " + values.size() + " times.", "Give it once.");
        }
        return values.stream().findFirst();
    }

    String required(String key) {
        return find(key).orElseThrow(() -> error(key, "This option is needed.", "Add it; --help describes it."));
    }

    Optional<String> choice(String key, String... choices) {
        return find(key)
                .map(value -> Arrays.stream(choices)
                        .filter(value::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() ->
                                error(key, "'" + value + "' is not known.", Names.suggest(value, List.of(choices)))));
    }

    /** Returns the items of a list, which may be written with commas or by repeating the option. */
    List<String> list(String key) {
        return request.values(key).stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    /** Returns a list of positive whole numbers. */
    List<Integer> counts(String key) {
        return list(key).stream().map(value -> count(key, value)).toList();
    }

    Optional<Integer> count(String key) {
        return find(key).map(value -> count(key, value));
    }

    static InputException error(String key, String message, String remedy) {
        return InputException.at(Location.of("--" + key), message, remedy);
    }

    private static int count(String key, String value) {
        if (!value.matches("0*[1-9][0-9]{0,5}")) {
            throw error(key, "'" + value + "' is not a whole number from 1 to 999999.", "Correct it.");
        }
        return Integer.parseInt(value);
    }
}
