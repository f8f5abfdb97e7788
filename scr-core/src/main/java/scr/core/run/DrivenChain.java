package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;

/** What the driver needs of one Markov chain. One thread at a time uses it. */
interface DrivenChain {
    Columns columns();

    /** Finds starting values. */
    void start();

    void sweep(boolean adapting);

    /** Recomputes every cache, so that the chain is just as it would be after a save and a restore. */
    void refresh();

    /** Writes the current values of the first {@code row.length} columns. */
    void read(double[] row);

    /** Returns, by name, the sums that take each kept draw. */
    Map<String, Accumulator> accumulators();

    /** Writes parameters and lives alone. */
    void saveState(DataOutput out) throws IOException;

    void save(DataOutput out) throws IOException;

    void restore(DataInput in) throws IOException;
}
