package scr.support.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import scr.api.sampling.Chain;

/**
 * The size of a proposal, which warm-up tunes towards an acceptance rate by stochastic approximation: after each
 * proposal, log size moves by gain x (acceptance - target).
 *
 * @since 0.2.0
 */
public final class StepSize {
    private final double least;
    private final double most;
    private final double target;
    private double size;
    private int tries;

    /**
     * Starts at {@code first}, and stays from {@code least} to {@code most} while it aims at the {@code target} rate.
     */
    public StepSize(double first, double least, double most, double target) {
        this.least = least;
        this.most = most;
        this.target = target;
        size = first;
    }

    /** Returns the current size. */
    public double size() {
        return size;
    }

    /**
     * Learns from one proposal. Call it only in warm-up, or with a gain of 0.
     *
     * @param acceptance its probability of acceptance, or 1 or 0 for what became of it
     * @param gain a weight that falls as warm-up goes on
     */
    public void learn(double acceptance, double gain) {
        size = Math.max(least, Math.min(most, size * Math.exp(gain * (acceptance - target))));
    }

    /**
     * Accepts or rejects a proposal, and in warm-up learns from the n-th with the gain (n + 2)^-0.6. NaN is rejected.
     */
    public boolean accept(Chain chain, double logRatio, boolean adapting) {
        double ratio = Double.isNaN(logRatio) ? Double.NEGATIVE_INFINITY : logRatio;
        if (adapting) {
            learn(Math.exp(Math.min(0, ratio)), 1 / Math.pow(++tries + 2, 0.6));
        }
        return chain.accept(ratio);
    }

    /** Writes what it has learnt. */
    public void save(DataOutput out) throws IOException {
        out.writeDouble(size);
        out.writeInt(tries);
    }

    /** Reads what {@link #save} wrote. */
    public void restore(DataInput in) throws IOException {
        size = in.readDouble();
        tries = in.readInt();
    }
}
