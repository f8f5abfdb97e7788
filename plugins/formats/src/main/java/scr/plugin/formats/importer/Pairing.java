package scr.plugin.formats.importer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pairs an option's values with sessions: one value serves all, or else they go in the sessions' natural order. */
final class Pairing {
    private Pairing() {}

    /** Checks the number of values, and tells the user how several were paired. */
    static void check(String key, List<?> values, List<String> sessions, Options options) {
        if (values.size() <= 1) {
            return;
        }
        if (values.size() != sessions.size()) {
            throw Options.error(
                    key,
                    "There are " + values.size() + " values for the sessions " + String.join(", ", sessions) + ".",
                    "Give one for all, or one for each session in that order.");
        }
        options.request()
                .note("--" + key + " is paired with sessions as follows: "
                        + IntStream.range(0, values.size())
                                .mapToObj(t -> sessions.get(t) + " = " + values.get(t))
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    static <T> T of(List<T> values, int session) {
        return values.get(values.size() == 1 ? 0 : session);
    }
}
