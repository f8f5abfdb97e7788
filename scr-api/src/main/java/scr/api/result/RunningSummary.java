package scr.api.result;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import scr.api.Extension;
import scr.api.sampling.Chain;

/**
 * The extension point for sums over every kept draw, of values that would be too large to store draw by draw.
 *
 * @since 0.2.0
 */
public interface RunningSummary extends Extension {
    /** Returns the version of what its sums write. A run keeps them under its name and this number. */
    int version();

    /** Creates empty sums for one chain. They begin late in a run that was started without them. */
    Sums create(Chain chain);

    /** One chain's sums. */
    interface Sums {
        /** Takes the chain's current state. It must neither change the chain nor use its random numbers. */
        void add();

        /** Writes the sums to a checkpoint. */
        void save(DataOutput out) throws IOException;

        /** Reads what {@link #save} wrote. */
        void restore(DataInput in) throws IOException;
    }
}
