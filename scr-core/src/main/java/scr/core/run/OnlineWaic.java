package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import scr.core.engine.MarkovChain;
import scr.core.stats.Waic;

/** Sums, as a chain runs, each of the M individuals' likelihood given its life: the WAIC of Dey et al. (2023). */
public final class OnlineWaic implements Accumulator {
    /** Its name in checkpoints, which changes if its layout does. */
    static final String NAME = "waic 1";

    /** A short run needs every draw; a long one can spare the time of most. */
    private static final int TAKEN_IN_FULL = 500;

    private static final int SPACING = 4;

    private final MarkovChain chain;
    private final Waic sums;
    private final double[] row;
    private long offered;

    OnlineWaic(MarkovChain chain) {
        this.chain = chain;
        row = new double[chain.model().lives().size()];
        sums = new Waic(row.length);
    }

    /** Returns the sums over all chains of a run, by slot: the seen individuals come first. */
    public static Waic of(Run run) {
        Waic all = new Waic(run.model().lives().size());
        run.accumulators(NAME, () -> new OnlineWaic(run.chain())).forEach(each -> all.merge(each.sums));
        return all;
    }

    @Override
    public void add() {
        if (++offered <= TAKEN_IN_FULL || offered % SPACING == 0) {
            for (int slot = 0; slot < row.length; slot++) {
                row[slot] = chain.logLikelihood(slot);
            }
            sums.add(row);
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(offered);
        sums.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        offered = in.readLong();
        sums.restore(in);
    }
}
