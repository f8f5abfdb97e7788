package scr.plugin.formulas;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import scr.api.model.Axis;
import scr.api.model.Coupling;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Point;
import scr.support.text.Numbers;

/** A function of another covariate's value. */
final class Derived implements Covariate {
    private final String name;
    private final Covariate source;
    private final DoubleUnaryOperator function;
    private final List<String> levels;
    private final double spread;

    private Derived(String name, Covariate source, DoubleUnaryOperator function, List<String> levels, double spread) {
        this.name = name;
        this.source = source;
        this.function = function;
        this.levels = levels;
        this.spread = spread;
    }

    static Derived number(String name, Covariate source, DoubleUnaryOperator function, double spread) {
        return new Derived(name, source, function, List.of(), spread);
    }

    /** Returns a factor with one level for each of the values. */
    static Derived factor(Covariate source, double[] values) {
        double[] distinct = CovariateValues.distinct(
                Arrays.stream(values).map(value -> value + 0.0).toArray());
        List<String> labels = Arrays.stream(distinct)
                .mapToObj(value -> Numbers.format(value, 17))
                .toList();
        return new Derived(
                source.name(), source, value -> Math.max(0, Arrays.binarySearch(distinct, value + 0.0)), labels, 1);
    }

    /** Returns the covariates under any numeric transformations and basis functions. */
    static Stream<Covariate> untransformed(Covariate covariate) {
        if (covariate instanceof BasisColumn column) {
            return column.arguments().stream().flatMap(Derived::untransformed);
        }
        return covariate instanceof Derived derived && derived.levels.isEmpty()
                ? untransformed(derived.source)
                : Stream.of(covariate);
    }

    /**
     * Returns what a function of a covariate must list as read. Plain data need no mention, which lets them be
     * tabulated.
     */
    static List<Input> inputsOf(Covariate source) {
        return source instanceof Coupling ? List.of(source) : source.inputs();
    }

    /** Returns a covariate's value, given that of its {@link #untransformed} source. */
    static double valueAt(Covariate covariate, ToDoubleFunction<Covariate> values) {
        if (covariate instanceof BasisColumn column) {
            return column.valueAt(argument -> valueAt(argument, values));
        }
        return covariate instanceof Derived derived && derived.levels.isEmpty()
                ? derived.function.applyAsDouble(valueAt(derived.source, values))
                : values.applyAsDouble(covariate);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<Axis> axes() {
        return source.axes();
    }

    @Override
    public List<Input> inputs() {
        return inputsOf(source);
    }

    @Override
    public double[] typicalValues() {
        return Arrays.stream(source.typicalValues()).map(function).toArray();
    }

    @Override
    public double value(Point point) {
        return function.applyAsDouble(source.value(point));
    }

    @Override
    public List<String> levels() {
        return levels;
    }

    @Override
    public double spread() {
        return spread;
    }

    @Override
    public int classes() {
        return levels.isEmpty() ? source.classes() : levels.size();
    }

    @Override
    public int classOf(Point point) {
        return levels.isEmpty() ? source.classOf(point) : (int) value(point);
    }
}
