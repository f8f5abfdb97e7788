package scr.plugin.heterogeneity;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.random.RandomGenerator;
import scr.api.sampling.Chain;

/** The size of a proposal, which warm-up tunes towards an acceptance rate. */
final class StepSize {
    private static final double LOG_LEAST = -12;

    private final double target;
    private final double logMost;
    private double logSize;
    private int tries;

    StepSize(double first, double most, double target) {
        this.target = target;
        logSize = Math.log(first);
        logMost = Math.log(most);
    }

    /** Returns one for a random walk in one dimension on a link scale. */
    static StepSize walk() {
        return new StepSize(0.5, 4, 0.3);
    }

    double size() {
        return Math.exp(logSize);
    }

    /** Draws a symmetric step. A few are long or short, because a conditional's width changes from place to place. */
    double step(RandomGenerator random) {
        int kind = random.nextInt(10);
        return size() * (kind == 0 ? 3 : kind == 1 ? 0.3 : 1) * unitStep(random);
    }

    /** Draws a step near 1 or -1: unlike a normal one, it wastes no try on a tiny move (Yang and Rodriguez 2013). */
    static double unitStep(RandomGenerator random) {
        return (random.nextBoolean() ? 0.95 : -0.95) + 0.31 * random.nextGaussian();
    }

    /** Accepts or rejects a proposal, and during warm-up learns from its probability. NaN is rejected. */
    boolean accept(Chain chain, double logRatio, boolean adapting) {
        double ratio = Double.isNaN(logRatio) ? Double.NEGATIVE_INFINITY : logRatio;
        if (adapting) {
            tries++;
            double change = (Math.exp(Math.min(0, ratio)) - target) / Math.pow(tries + 2, 0.6);
            logSize = Math.max(LOG_LEAST, Math.min(logMost, logSize + change));
        }
        return chain.accept(ratio);
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(logSize);
        out.writeInt(tries);
    }

    void restore(DataInput in) throws IOException {
        logSize = in.readDouble();
        tries = in.readInt();
    }
}
