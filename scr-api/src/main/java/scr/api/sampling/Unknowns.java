package scr.api.sampling;

import java.util.List;
import scr.api.model.Parameter;
import scr.api.model.Population;

/**
 * What no sampler has claimed yet. An update may also move unknowns that others claimed.
 *
 * @since 0.1.0
 */
public interface Unknowns {
    /** Returns the unclaimed parameters, latent ones included and fixed ones not. */
    List<Parameter> parameters();

    /** Takes on these parameters. */
    void claim(List<Parameter> parameters);

    /** Takes on the lives; returns false if another sampler has, or if the population is unbounded. */
    boolean claimLives();

    /**
     * Takes on the lives, for a sampler that can also add and remove those of an
     * {@link Population#isUnbounded unbounded} population.
     *
     * @since 0.2.0
     */
    default boolean claimLivesOfAnyNumber() {
        return claimLives();
    }
}
