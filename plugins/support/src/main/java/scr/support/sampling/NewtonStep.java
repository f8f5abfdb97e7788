package scr.support.sampling;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Newton's step towards the mode of a log density, H^-1 g, in the whitened coordinates of a {@link
 * NormalApproximation}, where it equals the gradient. The slopes are forward differences, corrected for the curvature.
 *
 * @since 0.2.0
 */
public final class NewtonStep {
    /** A step of more SDs comes from a density that is far from normal, and would be wasted. */
    private static final double LONGEST = 8;

    private final NormalApproximation normal;
    private final double difference;
    private final double[] nearby;
    private final double[] step;

    /**
     * Prepares to use an approximation as it is at each call.
     *
     * @param difference the length of the forward differences, in conditional SDs
     */
    public NewtonStep(NormalApproximation normal, double difference) {
        this.normal = normal;
        this.difference = difference;
        nearby = new double[normal.size()];
        step = new double[normal.size()];
    }

    /**
     * Evaluates the log density beside a position, once for each coordinate. The caller can then evaluate the position
     * itself last, which makes finishing a {@link scr.api.sampling.Conditional} there free.
     */
    public void probe(ToDoubleFunction<double[]> logDensity, double[] position) {
        for (int k = 0; k < nearby.length; k++) {
            double kept = position[k];
            position[k] = kept + difference * normal.width(k);
            nearby[k] = logDensity.applyAsDouble(position);
            position[k] = kept;
        }
    }

    /**
     * Returns the step from where it last probed, given the log density there, in an array that the next call
     * overwrites. A slope that a bound blocks counts as 0, and the step is at most 8 along each axis. Neither biases a
     * sampler, for which any function of the position would do.
     */
    public double[] from(double logDensity) {
        Arrays.fill(step, 0);
        for (int k = 0; k < step.length; k++) {
            double slope = (nearby[k] - logDensity) / difference + difference / 2;
            if (Math.abs(slope) < 1e9) {
                normal.addSlope(k, slope / normal.width(k), step);
            }
        }
        for (int k = 0; k < step.length; k++) {
            step[k] = Math.max(-LONGEST, Math.min(LONGEST, step[k]));
        }
        return step;
    }

    /** Moves a position by one step, and returns the square of its length in SDs. */
    public double take(ToDoubleFunction<double[]> logDensity, double[] position) {
        probe(logDensity, position);
        normal.move(position, from(logDensity.applyAsDouble(position)), position);
        double squares = 0;
        for (double along : step) {
            squares += along * along;
        }
        return squares;
    }
}
