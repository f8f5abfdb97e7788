package scr.api.model;

import java.util.Map;
import java.util.Optional;
import scr.api.data.Column;
import scr.api.data.Problem;
import scr.api.data.Table;

/**
 * The study's sessions in time order, including those without data.
 *
 * @since 0.1.0
 */
public interface Sessions {
    /** Returns how many sessions there are. */
    int count();

    /** Returns the label that users know session {@code t} by. */
    String label(int t);

    /** Returns the time from session {@code t} to the next. */
    double interval(int t);

    /**
     * Returns the session of each row, from the {@code session} column, which may be absent if there is one session.
     */
    int[] of(Table table);

    /** Returns {@code name[label]}, or just the name where there is one session. */
    default String indexed(String name, int t) {
        return count() == 1 ? name : name + "[" + label(t) + "]";
    }

    /**
     * Returns the sessions' own covariates by name, each with a row for each session.
     *
     * @since 0.2.0
     */
    default Map<String, Column> covariates() {
        return Map.of();
    }

    /**
     * Returns the unit of the {@link #interval}s in the plural, if it is known.
     *
     * @since 0.2.0
     */
    default Optional<String> timeUnit() {
        return Optional.empty();
    }

    /**
     * Returns what had to be assumed to put the sessions in order, which matters if animals live on between them.
     *
     * @since 0.2.0
     */
    default Optional<Problem> assumption() {
        return Optional.empty();
    }
}
