package scr.api.model;

import java.util.Optional;
import java.util.random.RandomGenerator;
import scr.api.data.Habitat;

/**
 * Where first centres lie: a density proportional to exp(eta of the cell), constant within a cell.
 *
 * @since 0.1.0
 */
public interface Intensity extends Input {
    /** Returns whether every cell has the same weight. */
    boolean isUniform();

    /** Returns a number that grows whenever the weights change. */
    long version();

    /** Returns each cell's probability in session {@code t}. The caller must not change the array. */
    double[] shares(int t);

    /** Returns the log density, per unit area, of the life's centre in session {@code t}. */
    double logDensity(Life life, int t);

    /** Draws the life's centre in session {@code t}. */
    void draw(Life.Draft life, int t, RandomGenerator random);

    /**
     * Returns whether a recruit's first centre is that of its entry, and follows this intensity. Otherwise a life
     * starts in the opening session, and moves until it enters.
     *
     * @since 0.2.0
     */
    default boolean placesRecruits() {
        return false;
    }

    /**
     * Speed hook: returns each cell's probability for this very life, over the cells of the session's
     * {@link Habitat#of own habitat}. The caller must not change the array, which holds until {@link #version} grows.
     *
     * @since 0.2.0
     */
    default Optional<double[]> shares(Life life, int t) {
        return Optional.empty();
    }
}
