package scr.api.sampling;

import scr.api.model.Effect;
import scr.api.model.LatentFactor;

/**
 * The log density of some parameters on their link scales, with priors and Jacobians, given everything else.
 *
 * <p>An update calls {@link #begin}, tries positions, and ends with {@link #finish}. Only the factors that read a moved
 * coordinate are computed, and finishing at the position tried last costs nothing more.
 *
 * @since 0.1.0
 */
public interface Conditional {
    /** Writes the current position, and returns its log density. */
    double begin(double[] position);

    /** Returns the log density at a position. The parameters stay there until the next call. */
    double at(double[] position);

    /** Leaves the parameters at a position. */
    void finish(double[] position);

    /**
     * Writes, for each level of an effect, the part of the log density at a position that depends on its coefficient.
     * Priors and {@link LatentFactor}s are left out.
     *
     * @return false if a factor that reads the effect is not such a sum
     */
    boolean byLevel(double[] position, Effect effect, double[] out);

    /** Returns whether it comes from sufficient statistics, so that many tries cost little beside a sweep. */
    boolean isCheap();
}
