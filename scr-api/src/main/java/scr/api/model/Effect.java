package scr.api.model;

import java.util.Set;

/**
 * A term's own value for each level of a grouping. It is added to the predictor as it is, with no slope.
 *
 * @since 0.1.0
 */
public interface Effect extends Covariate {
    /** Returns the grouping, whose {@link Covariate#classOf} is the level. */
    Covariate groups();

    /** Returns the current value of a level on the link scale, a function of {@link #inputs} alone. */
    double coefficient(int level);

    /** Returns whether it stands in for the intercept, which is then dropped. */
    default boolean replacesIntercept() {
        return false;
    }

    @Override
    default Set<Axis> axes() {
        return groups().axes();
    }

    @Override
    default double value(Point point) {
        return coefficient(classOf(point));
    }

    @Override
    default int classes() {
        return groups().classes();
    }

    @Override
    default int classOf(Point point) {
        return groups().classOf(point);
    }
}
