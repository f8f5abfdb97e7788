package scr.api.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A formula bound to its coefficients: eta is a sum of components, each a coefficient times some covariates.
 *
 * @since 0.1.0
 */
public interface Predictor extends Input {
    /** Returns what is predicted. */
    Rate rate();

    /** Returns eta. */
    double linked(Point point);

    /** Returns the natural value, link<sup>-1</sup>(eta). Repeated calls within one class are looked up. */
    double value(Point point);

    /** Returns the natural value for an animal in session {@code t}. */
    double value(Life life, int t);

    /** Returns the covariates that it reads, each once. */
    List<Covariate> covariates();

    /** Returns what it varies with. */
    Set<Axis> axes();

    /** Returns a number that grows whenever a coefficient changes, for parts that cache. */
    long version();

    /** Returns the sum of those components whose covariates pass the test; the intercept has none. */
    Predictor part(Predicate<List<Covariate>> test);

    /** Returns a fast evaluator at fixed points without animals: it writes the current eta of each into an array. */
    Consumer<double[]> tabulate(int count, IntFunction<Point> points);

    /**
     * Returns where it is evaluated.
     *
     * @since 0.2.0
     */
    default Scope scope() {
        return Scope.ANIMALS;
    }

    /**
     * Returns its {@link #covariates} as they are before the formula transforms them, each once: {@code depth} alone
     * for {@code log(depth) + depth^2}.
     *
     * @since 0.2.0
     */
    default List<Covariate> sources() {
        return covariates();
    }

    /**
     * Returns eta where each of the {@link #sources} has a chosen value: for a factor the index of a level, and for an
     * {@link Effect} the effect itself.
     *
     * @since 0.2.0
     */
    default double linkedAt(ToDoubleFunction<Covariate> values) {
        throw new UnsupportedOperationException("Only the framework's predictors take chosen values.");
    }

    /**
     * Returns the coefficient that the main effect of one of its {@link #covariates} has at a level; nothing for the
     * baseline level, or if the formula has no such term.
     *
     * @since 0.2.0
     */
    default Optional<Parameter> coefficient(Covariate factor, int level) {
        return Optional.empty();
    }
}
