package scr.plugin.compare;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import scr.api.model.Life;
import scr.api.model.Role;
import scr.api.result.FittedModel;
import scr.api.result.RunningSummary;
import scr.api.sampling.Chain;

/** Sums, as a chain runs, each of the M individuals' likelihood given its life: the WAIC of Dey et al. (2023). */
final class ConditionalWaic implements RunningSummary {
    /** A short run needs every draw; a long one can spare the time of most. */
    private static final int TAKEN_IN_FULL = 500;

    private static final int SPACING = 4;

    /**
     * Returns how many lives are summed: all M, or without M the seen ones, since no unseen one lasts from draw to
     * draw.
     */
    static int individuals(Chain chain) {
        return chain.population().isUnbounded()
                ? chain.lives().seen()
                : chain.lives().size();
    }

    /** Returns the sums over all chains of a run, by slot: the seen individuals come first. */
    static Waic of(FittedModel fit) throws IOException {
        Waic all = new Waic(individuals(fit.chain()));
        for (DataInput saved : fit.sums(new ConditionalWaic())) {
            ChainSums chain = new ChainSums(fit.chain());
            chain.restore(saved);
            all.merge(chain.sums);
        }
        return all;
    }

    @Override
    public String name() {
        return "waic";
    }

    @Override
    public String summary() {
        return "Sums each individual's likelihood given its life over the draws, for the conditional WAIC.";
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public Sums create(Chain chain) {
        return new ChainSums(chain);
    }

    private static final class ChainSums implements Sums {
        private final Chain chain;
        private final Waic sums;
        private final double[] row;
        private long offered;

        ChainSums(Chain chain) {
            this.chain = chain;
            row = new double[individuals(chain)];
            sums = new Waic(row.length);
        }

        @Override
        public void add() {
            if (++offered <= TAKEN_IN_FULL || offered % SPACING == 0) {
                for (int slot = 0; slot < row.length; slot++) {
                    Life life = chain.lives().get(slot);
                    row[slot] = chain.logDensity(Role.RECORD, life) + chain.logDensity(Role.RECOVERY, life);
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
}
