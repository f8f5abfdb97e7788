package scr.plugin.samplers;

import java.util.Arrays;
import scr.api.sampling.Conditional;

/** The gradient of a block's conditional log density, by forward differences, in the curvature's whitened coordinates. */
final class BlockGradient {
    /** In SDs. Rounding to single precision adds up over a large study's animals, and would swamp a shorter step. */
    private static final double DIFFERENCE = 0.15;

    /** A step of more SDs comes from a density that is far from normal, and would only be wasted. */
    private static final double STEEPEST = 8;

    private final Conditional target;
    private final BlockHessian curvature;
    private final double[] nearby;
    private final double[] slopes;

    BlockGradient(Conditional target, BlockHessian curvature, int size) {
        this.target = target;
        this.curvature = curvature;
        nearby = new double[size];
        slopes = new double[size];
    }

    /** Tries the positions around one. The position itself can then be tried last, so that accepting it is free. */
    void probe(double[] at) {
        for (int k = 0; k < nearby.length; k++) {
            double kept = at[k];
            at[k] = kept + DIFFERENCE * curvature.width(k);
            nearby[k] = target.at(at);
            at[k] = kept;
        }
    }

    /**
     * Returns the gradient where it last probed, given the log density there. Any function of the position would be
     * valid in its place, so a slope that a bound blocks counts as 0.
     */
    double[] from(double density) {
        Arrays.fill(slopes, 0);
        for (int k = 0; k < slopes.length; k++) {
            double slope = (nearby[k] - density) / DIFFERENCE + DIFFERENCE / 2;
            if (Math.abs(slope) < 1e9) {
                curvature.addSlope(k, slope / curvature.width(k), slopes);
            }
        }
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = Math.max(-STEEPEST, Math.min(STEEPEST, slopes[k]));
        }
        return slopes;
    }
}
