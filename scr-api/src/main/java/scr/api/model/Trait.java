package scr.api.model;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * An attribute of every individual, such as sex. Its factor is the population distribution.
 *
 * <p>Samplers propose from {@link #draw} and cancel it against this factor's terms. So it must draw from exactly the
 * distribution that {@link #logDensity} gives, with the generator that it is handed, or fits are wrong as well as
 * simulations.
 *
 * @since 0.1.0
 */
public interface Trait extends LifeFactor {
    /** Returns a seen animal's value, or NaN if it is unknown. */
    double known(Animal animal);

    /** Draws a value from the population distribution. */
    double draw(Life life, RandomGenerator random);

    @Override
    default Role role() {
        return Role.TRAIT;
    }

    /**
     * Returns the name under which its values are stored. Without one they are stored by position, and a run cannot be
     * read once its traits are added in another order.
     *
     * @since 0.2.0
     */
    default String traitName() {
        return "";
    }

    /**
     * Returns the levels that its values index, if it is a factor. Results are then also given by level.
     *
     * @since 0.2.0
     */
    default List<String> traitLevels() {
        return List.of();
    }

    /**
     * Returns a rule that integrates over the population distribution, if there is one.
     *
     * @param order the number of nodes for a continuous trait; a factor has one for each level
     * @since 0.2.0
     */
    default Optional<Nodes> quadrature(int order) {
        return Optional.empty();
    }

    /**
     * Values v<sub>k</sub> and weights w<sub>k</sub> such that the sum of w<sub>k</sub> f(v<sub>k</sub>) is the mean of
     * a smooth function f of the trait. Both follow the current parameters.
     *
     * @since 0.2.0
     */
    interface Nodes {
        /** Returns the number of nodes. */
        int size();

        /** Returns v<sub>k</sub>. */
        double value(int k);

        /** Returns w<sub>k</sub>. */
        double weight(int k);
    }
}
