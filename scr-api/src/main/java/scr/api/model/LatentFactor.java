package scr.api.model;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The prior of latent parameters given their hyperparameters. It is -infinity where those break a constraint.
 *
 * @since 0.1.0
 */
public interface LatentFactor extends JointFactor {
    /** Returns the latent parameters. */
    List<Parameter> latents();

    /** Draws a value for each of them. */
    double[] draw(RandomGenerator random);

    /**
     * Returns whether it is a penalty on coefficients, as a spline's is, and not the distribution of random effects.
     * Maximum likelihood ignores it like any other prior, unless the user has fixed its parameters.
     *
     * @since 0.2.0
     */
    default boolean isPenalty() {
        return false;
    }
}
