package scr.plugin.habitat;

import java.util.List;
import java.util.function.Supplier;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * One covariate of the habitat.
 *
 * @param source the file that it comes from
 * @param sessions the sessions that have values of their own; empty if it never changes
 * @param values a row for each habitat cell, session after session; worked out on first use
 */
record HabitatCovariate(Location source, List<String> sessions, Supplier<Column> values) {
    HabitatCovariate {
        values = new Lazy<>(values);
    }

    /** Returns which block of rows holds a session's values. */
    int block(String name, String session) {
        int block = sessions.isEmpty() ? 0 : sessions.indexOf(session);
        if (block < 0) {
            throw InputException.at(
                    source,
                    "The covariate '" + name + "' has no values for session '" + session + "'.",
                    "Add them; it has values for " + String.join(", ", sessions) + ".");
        }
        return block;
    }
}
