package scr.api.model;

import java.util.List;
import java.util.Set;

/**
 * A number or a factor that formulas can read.
 *
 * @since 0.1.0
 */
public interface Covariate extends Input {
    /** Returns the name in its coefficient's label: {@code elevation} in {@code p0.elevation}. */
    String name();

    /** Returns what it varies with. */
    Set<Axis> axes();

    /** Returns the value, or for a factor the index of its level. */
    double value(Point point);

    /** Returns a factor's levels, the baseline first; empty for a number. */
    default List<String> levels() {
        return List.of();
    }

    /** Returns a typical SD of the values. The default prior of a slope is scaled by it. */
    default double spread() {
        return 1;
    }

    /** Speed hook: returns how many distinct values it can take, or 0 if they are not counted. */
    default int classes() {
        return levels().size();
    }

    /** Speed hook: returns which of the {@link #classes} the value is. */
    default int classOf(Point point) {
        return (int) value(point);
    }

    /**
     * Returns the index for {@link Life#trait} if its value is that trait and nothing else, and otherwise -1.
     *
     * @since 0.2.0
     */
    default int traitIndex() {
        return -1;
    }

    /**
     * Returns values that are typical of it, if it reads animals and so cannot be listed beforehand. Formulas take from
     * them the mean and SD for {@code scale()}, and the knots of splines. Without any it is taken to lie around 0, with
     * an SD of {@link #spread}.
     *
     * @since 0.2.0
     */
    default double[] typicalValues() {
        return new double[0];
    }
}
