package scr.api.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A step of the sweep, which leaves the posterior invariant unless it is adapting.
 *
 * @since 0.1.0
 */
public interface Update {
    /**
     * Runs once. It draws only from {@link Chain#random} and reads no clock, so that a seed gives the same draws.
     *
     * @param adapting whether this is warm-up, the only time at which it may tune itself
     */
    void run(boolean adapting);

    /** Writes everything that it keeps from one run to the next. */
    default void save(DataOutput out) throws IOException {}

    /** Reads what {@link #save} wrote. */
    default void restore(DataInput in) throws IOException {}

    /**
     * Returns whether it has tuned itself in its first run, and gives nearly independent draws from any start. If every
     * update has, warm-up is short.
     *
     * @since 0.2.0
     */
    default boolean isSelfTuned() {
        return false;
    }
}
