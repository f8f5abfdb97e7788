package scr.plugin.formulas;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import scr.api.model.Axis;
import scr.api.model.Basis;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Point;
import scr.support.model.Classifier;

/** One function of a {@link Basis}, as a covariate. */
final class BasisColumn implements Covariate {
    private final Basis basis;
    private final int index;
    private final Covariate[] arguments;
    private final double[] x;

    BasisColumn(Basis basis, int index) {
        this.basis = basis;
        this.index = index;
        arguments = basis.arguments().toArray(new Covariate[0]);
        x = new double[arguments.length];
    }

    List<Covariate> arguments() {
        return List.of(arguments);
    }

    /** Returns its value, given those of its arguments. */
    double valueAt(ToDoubleFunction<Covariate> values) {
        for (int k = 0; k < x.length; k++) {
            x[k] = values.applyAsDouble(arguments[k]);
        }
        return basis.function(index, x);
    }

    @Override
    public String name() {
        return basis.name() + "[" + (index + 1) + "]";
    }

    @Override
    public Set<Axis> axes() {
        return basis.axes();
    }

    @Override
    public List<Input> inputs() {
        return Stream.of(arguments)
                .flatMap(each -> Derived.inputsOf(each).stream())
                .toList();
    }

    @Override
    public double value(Point point) {
        for (int k = 0; k < x.length; k++) {
            x[k] = arguments[k].value(point);
        }
        return basis.function(index, x);
    }

    /** The first function tells the arguments' classes apart for all: they always stand in a predictor together. */
    @Override
    public int classes() {
        long count = new Classifier(arguments()).count();
        return count == 0 || count > Integer.MAX_VALUE ? 0 : index == 0 ? (int) count : 1;
    }

    @Override
    public int classOf(Point point) {
        int key = 0;
        for (int k = 0; index == 0 && k < arguments.length; k++) {
            key = key * arguments[k].classes() + arguments[k].classOf(point);
        }
        return key;
    }
}
