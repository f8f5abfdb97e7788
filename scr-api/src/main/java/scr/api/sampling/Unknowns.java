package scr.api.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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

    /**
     * Returns the name of the sampler that the user asked for, if any. One that is optional then stands back unless it
     * is that one.
     *
     * @since 0.2.0
     */
    default Optional<String> requested() {
        return Optional.empty();
    }

    /**
     * Returns whether no sampler has claimed anything yet.
     *
     * @since 0.2.0
     */
    default boolean isUntouched() {
        return false;
    }

    /**
     * Takes on all that is left, and returns the updates that the later samplers would have made of it. The caller may
     * fall back on them, and must then save and restore them.
     *
     * @since 0.2.0
     */
    default List<Update> claimRest() {
        throw new UnsupportedOperationException("Only the framework knows the later samplers.");
    }

    /**
     * Tells the user how the model is sampled, and why. The sentence is asked for before sampling and again after it.
     *
     * @since 0.2.0
     */
    default void explain(Supplier<String> sentence) {}
}
