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
}
