package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Update;

/**
 * Updates a block of parameters whose conditional density is close to normal.
 *
 * <p>In coordinates z whitened by the curvature, with gradient g, it proposes z + (1 - a) g + sqrt(1 - a^2) e. For a
 * normal density that is always accepted: a = 0 is a Gibbs draw, a near 1 a Langevin step, and a below 0 overshoots
 * the mean (Adler 1981), which nearly halves the autocorrelation of a parameter tied to many lives. Warm-up lowers a
 * as far as acceptance allows. A random walk covers the tails, where the normal is a poor guide.
 */
final class BlockUpdate implements Update {
    static final int LARGEST = 24;

    private static final double LONGEST = 1.8;
    private static final double GENTLE = 0.15;
    private static final double DIFFERENCE = 0.02;
    private static final int EVALUATIONS_PER_SWEEP = 8;

    private final Chain chain;
    private final RandomGenerator random;
    private final Conditional target;
    private final Curvature curvature;
    private final boolean cheap;
    private final int size;
    private final double[] position;
    private final double[] proposal;
    private final double[] step;
    private final double[] gradient;
    private final double[] nearby;
    private double density;
    private long sweeps;
    private long nextMeasurement;
    private int tunings;
    /** 1 - a. */
    private double pull = 0.5;

    private double stride;

    BlockUpdate(Chain chain, List<Parameter> parameters) {
        this.chain = chain;
        random = chain.random();
        target = chain.conditional(parameters, List.of());
        curvature = new Curvature(parameters);
        cheap = target.isCheap();
        size = parameters.size();
        position = new double[size];
        proposal = new double[size];
        step = new double[size];
        gradient = new double[size];
        nearby = new double[size];
        stride = 2.4 / Math.sqrt(size);
    }

    boolean isCheap() {
        return cheap;
    }

    /** Returns how many sweeps apart to run at first: a large, dear block would starve the lives of time. */
    int firstPeriod() {
        return cheap ? 1 : (2 * size + EVALUATIONS_PER_SWEEP) / EVALUATIONS_PER_SWEEP;
    }

    @Override
    public void run(boolean adapting) {
        sweeps++;
        density = target.begin(position);
        if (adapting && sweeps > nextMeasurement) {
            curvature.measure(target, position, density);
            nextMeasurement = sweeps + 1 + size / 2 + sweeps / 15;
        }
        double rate = adapting ? 1 / Math.sqrt(++tunings + 3.0) : 0;
        // Far from the posterior, as at the start, only the random walk gets anywhere.
        int walks = pull < 0.3 ? (cheap ? 2 * size : size) : sweeps % (cheap ? 3 : 8) == 0 ? 1 : 0;
        for (int k = 0; k < walks; k++) {
            stride *= Math.exp(rate * ((walk() ? 1 : 0) - 0.3));
            stride = Math.min(stride, 10);
        }
        for (int k = cheap && pull < 1 ? 2 : 1; k > 0; k--) {
            // In a long flat tail a full overshoot is nearly always refused, so some steps are gentler.
            if (random.nextDouble() < GENTLE) {
                relax(pull * (0.1 + 0.4 * random.nextDouble()));
                continue;
            }
            boolean accepted = relax(pull);
            pull = Math.max(0.01, Math.min(LONGEST, pull * Math.exp(rate * ((accepted ? 1 : 0) - 0.6))));
        }
        target.finish(position);
    }

    private boolean walk() {
        for (int k = 0; k < size; k++) {
            step[k] = stride * random.nextGaussian();
        }
        curvature.move(position, step, proposal);
        double next = target.at(proposal);
        return settle(next, next - density);
    }

    private boolean relax(double force) {
        double variance = force * (2 - force);
        probe(position);
        differentiate(density);
        double ratio = 0;
        for (int k = 0; k < size; k++) {
            double noise = random.nextGaussian();
            step[k] = force * gradient[k] + Math.sqrt(variance) * noise;
            ratio += noise * noise / 2;
        }
        curvature.move(position, step, proposal);
        // The proposal itself is tried last, so that accepting it keeps its terms.
        probe(proposal);
        double next = target.at(proposal);
        if (next == Double.NEGATIVE_INFINITY) {
            return false;
        }
        differentiate(next);
        for (int k = 0; k < size; k++) {
            double back = step[k] + force * gradient[k];
            ratio -= back * back / (2 * variance);
        }
        return settle(next, next - density + ratio);
    }

    private void probe(double[] at) {
        for (int k = 0; k < size; k++) {
            double kept = at[k];
            at[k] = kept + DIFFERENCE * curvature.width(k);
            nearby[k] = target.at(at);
            at[k] = kept;
        }
    }

    /** Any function of the position would be valid as the gradient, so one blocked by a bound counts as 0. */
    private void differentiate(double here) {
        Arrays.fill(gradient, 0);
        for (int k = 0; k < size; k++) {
            double slope = (nearby[k] - here) / DIFFERENCE + DIFFERENCE / 2;
            if (Math.abs(slope) < 1e9) {
                curvature.addSlope(k, slope / curvature.width(k), gradient);
            }
        }
        // A step of many SDs comes from a density that is far from normal, and would only be wasted.
        for (int k = 0; k < size; k++) {
            gradient[k] = Math.max(-6, Math.min(6, gradient[k]));
        }
    }

    private boolean settle(double next, double logRatio) {
        boolean accepted = chain.accept(logRatio);
        if (accepted) {
            density = next;
            System.arraycopy(proposal, 0, position, 0, size);
        }
        return accepted;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(sweeps);
        out.writeLong(nextMeasurement);
        out.writeInt(tunings);
        out.writeDouble(pull);
        out.writeDouble(stride);
        curvature.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sweeps = in.readLong();
        nextMeasurement = in.readLong();
        tunings = in.readInt();
        pull = in.readDouble();
        stride = in.readDouble();
        curvature.restore(in);
    }
}
