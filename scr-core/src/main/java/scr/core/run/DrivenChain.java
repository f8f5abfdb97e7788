package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import scr.api.result.RunningSummary;

/** What the driver needs of one Markov chain. One thread at a time uses it. */
interface DrivenChain {
    Columns columns();

    /** Finds starting values. */
    void start();

    void sweep(boolean adapting);

    /** Returns whether its samplers have tuned themselves, and need next to no warm-up. */
    default boolean isSelfTuned() {
        return false;
    }

    /** Recomputes every cache, so that the chain is just as it would be after a save and a restore. */
    void refresh();

    /** Writes the current values of the first {@code row.length} columns. */
    void read(double[] row);

    /** Returns, by name, the sums that take each kept draw. */
    Map<String, RunningSummary.Sums> sums();

    /** Writes parameters and lives alone. */
    void saveState(DataOutput out) throws IOException;

    void save(DataOutput out) throws IOException;

    /** Reads what {@link #save} wrote, and with {@code withTuning} what the samplers had learnt too. */
    void restore(DataInput in, boolean withTuning) throws IOException;
}
