package scr.api.model;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The density of each centre given the one before; the first centre's is the {@link Intensity}.
 *
 * <p>Samplers propose from {@link #draw} and cancel it against this factor's terms. So it must draw from exactly the
 * distribution that {@link #logDensity} gives, with the generator that it is handed, or fits are wrong as well as
 * simulations.
 *
 * @since 0.1.0
 */
public interface Movement extends LifeFactor {
    /**
     * Draws the centre in session {@code t}, from the density that {@link #logDensity} gives.
     *
     * @return false if no centre is possible, so that the animal cannot enter
     */
    boolean draw(Life.Draft life, int t, RandomGenerator random);

    /**
     * Returns the SD, along one axis, of the step from session {@code t - 1} to {@code t}: 0 if centres never move,
     * infinity if they are drawn anew. Other values only guide proposals, but 0 makes the framework keep a life's
     * centres equal. It must not depend on the life's centres.
     */
    double spread(Life life, int t);

    /** Returns whether centres before entry can be left out, so that the first centre is that of entry. */
    default boolean startsAtEntry() {
        return false;
    }

    /**
     * Speed hook: returns the intensity that a centre follows if it is the first in its life's opening session, or in
     * an unbounded population, or is drawn anew.
     *
     * @since 0.2.0
     */
    default Optional<Intensity> placement() {
        return Optional.empty();
    }

    @Override
    default Role role() {
        return Role.PLACE;
    }

    /**
     * Speed hook for a movement that can guess a centre from the one after it better than by a plain normal step. Any
     * density q(s<sub>t-1</sub> | s<sub>t</sub>) is valid that is positive wherever the model's is, and reads no other
     * centre of the life.
     */
    interface Reversible extends Movement {
        /** Draws the centre in session {@code t - 1} from q; returns false if no centre is possible. */
        boolean drawBack(Life.Draft life, int t, RandomGenerator random);

        /** Returns log q at the life's centres in sessions {@code t - 1} and {@code t}. */
        double logDensityBack(Life life, int t);
    }

    /**
     * Speed hook for a movement whose step from s to s' has a density proportional to w(s') times the sum over k of
     * a<sub>k</sub> normal(s' - s; sd<sub>k</sub>). Integrating the animals out then takes two small matrix products
     * for each k, where any other movement needs a matrix of all pairs of nodes.
     *
     * @since 0.2.0
     */
    interface NormalMixture extends Movement {
        /** Returns the intensity whose {@link Intensity#shares} are w; nothing if steps may leave the habitat. */
        Optional<Intensity> endWeights();

        /**
         * Writes the SDs and the shares a of the step into session {@code t}. An endless mixture is approximated by as
         * many components as the arrays hold.
         *
         * @return the number of components, or 0 if they depend on where the step starts
         */
        int components(Life life, int t, double[] sds, double[] shares);
    }
}
