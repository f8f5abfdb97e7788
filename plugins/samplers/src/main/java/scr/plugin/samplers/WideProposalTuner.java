package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What wide proposals in warm-up found beyond the reach of each seen animal's guide.
 *
 * <p>An animal caught seldom for a place among the detectors may instead live well outside them. Warm-up can miss that
 * mode, and a chain that finds it later is held there for about w = (density / proposal density) sweeps. So each wide
 * proposal is scored by its chance of acceptance times w, whether it is accepted or not, and an animal gets further
 * wide proposals in proportion to its mean score.
 */
final class WideProposalTuner {
    /** A shorter hold comes from ordinary noise in the guide's fit. */
    private static final double SHORTEST_HOLD = 10;

    /** One lucky find must not decide the mean. */
    private static final double LONGEST_HOLD = 100;

    private static final double LEAPS_PER_SCORE = 4;
    private static final int MOST_LEAPS = 8;
    private static final int PRIOR_REPORTS = 24;

    private final double[] reports;
    private final double[] scores;

    WideProposalTuner(int seen) {
        reports = new double[seen];
        scores = new double[seen];
    }

    /** Returns how many extra wide proposals a path that moves as one gets in a sweep. */
    int leaps(int slot, boolean learning) {
        if (slot >= scores.length) {
            return 0;
        }
        return (int) Math.max(learning ? 1 : 0, Math.min(MOST_LEAPS, LEAPS_PER_SCORE * scores[slot]));
    }

    /** Takes in a wide proposal's log acceptance ratio, and the one it would have had from the usual guide. */
    void learn(int slot, double logWide, double logUsual) {
        if (slot < scores.length) {
            double hold = Math.min(LONGEST_HOLD, Math.exp(logUsual));
            double score = hold >= SHORTEST_HOLD ? Math.exp(Math.min(0, logWide)) * hold : 0;
            scores[slot] += 2 / (++reports[slot] + PRIOR_REPORTS) * (score - scores[slot]);
        }
    }

    void save(DataOutput out) throws IOException {
        for (int slot = 0; slot < scores.length; slot++) {
            out.writeDouble(reports[slot]);
            out.writeDouble(scores[slot]);
        }
    }

    void restore(DataInput in) throws IOException {
        for (int slot = 0; slot < scores.length; slot++) {
            reports[slot] = in.readDouble();
            scores[slot] = in.readDouble();
        }
    }
}
