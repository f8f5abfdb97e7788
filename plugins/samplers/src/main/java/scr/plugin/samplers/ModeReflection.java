package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import scr.support.sampling.NewtonStep;
import scr.support.sampling.NormalApproximation;

/**
 * Proposes the far side of a block's conditional mode m: m + a (x - m) + sqrt(1 - a^2) e, with a near -1.
 *
 * <p>Newton's method finds m from an anchor that warm-up fixes, so m does not depend on x. Only skewness then causes
 * refusals, whereas a step along the gradient at x also suffers from every error in the curvature.
 */
final class ModeReflection {
    private static final double OVERSHOOT = 0.85;
    private static final int MOST_STEPS = 4;

    /** After a Newton step this short, in SDs, the mode is close enough. */
    private static final double SHORT = 0.6;

    private final ToDoubleFunction<double[]> logDensity;
    private final NormalApproximation curvature;
    private final NewtonStep newton;
    private final double[] anchor;
    private final double[] mode;
    private final double[] noise;
    private int learnt;

    ModeReflection(ToDoubleFunction<double[]> logDensity, NormalApproximation curvature, NewtonStep newton) {
        this.logDensity = logDensity;
        this.curvature = curvature;
        this.newton = newton;
        int size = curvature.size();
        anchor = new double[size];
        mode = new double[size];
        noise = new double[size];
    }

    /** Moves the anchor towards the mean of the later positions of warm-up. */
    void learn(double[] position) {
        double weight = 3.0 / (++learnt + 2);
        for (int k = 0; k < anchor.length; k++) {
            anchor[k] += weight * (position[k] - anchor[k]);
        }
    }

    /** Writes a proposal, and returns log q(back) - log q(forth). */
    double propose(double[] position, double[] proposal, RandomGenerator random) {
        findMode();
        for (int k = 0; k < mode.length; k++) {
            noise[k] = Math.sqrt(1 - OVERSHOOT * OVERSHOOT) * random.nextGaussian();
        }
        return curvature.propose(mode, position, -OVERSHOOT, noise, proposal);
    }

    private void findMode() {
        System.arraycopy(anchor, 0, mode, 0, mode.length);
        double squares = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && squares > SHORT * SHORT; step++) {
            squares = newton.take(logDensity, mode);
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(learnt);
        for (double value : anchor) {
            out.writeDouble(value);
        }
    }

    void restore(DataInput in) throws IOException {
        learnt = in.readInt();
        for (int k = 0; k < anchor.length; k++) {
            anchor[k] = in.readDouble();
        }
    }
}
