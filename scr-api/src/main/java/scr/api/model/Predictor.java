package scr.api.model;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** A formula bound to its coefficients: eta is a sum of components, each a coefficient times some covariates. */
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
}
