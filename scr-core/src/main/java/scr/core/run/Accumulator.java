package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Running sums over one chain's kept draws, for what would be too large to store draw by draw. */
public interface Accumulator {
    /** Takes the chain's current state. It must neither change the chain nor use its random numbers. */
    void add();

    /** Writes the sums to a checkpoint. */
    void save(DataOutput out) throws IOException;

    /** Reads what {@link #save} wrote. */
    void restore(DataInput in) throws IOException;
}
