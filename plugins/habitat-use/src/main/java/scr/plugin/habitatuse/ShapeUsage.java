package scr.plugin.habitatuse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Shape;

/** Use under a detection function that knows nothing of cells: its shape, normalised over their centres. */
final class ShapeUsage extends Usage {
    private final Shape shape;
    private final Parameter[] parameters;
    private final Covariate[] covariates;
    private final double[] xs;
    private final double[] ys;

    ShapeUsage(Context context, Shape shape) {
        super(context);
        this.shape = shape;
        Set<Input> inputs = new LinkedHashSet<>();
        gather(shape, inputs);
        parameters = inputs.stream().filter(Parameter.class::isInstance).toArray(Parameter[]::new);
        covariates = inputs.stream()
                .filter(Predictor.class::isInstance)
                .flatMap(predictor -> ((Predictor) predictor).covariates().stream())
                .toArray(Covariate[]::new);
        xs = new double[cells.count()];
        ys = new double[cells.count()];
    }

    private static void gather(Input node, Set<Input> inputs) {
        if (inputs.add(node)) {
            node.inputs().forEach(input -> gather(input, inputs));
        }
    }

    @Override
    public List<Input> inputs() {
        return List.of(shape);
    }

    @Override
    double time() {
        return 1;
    }

    @Override
    long stamp(Point at) {
        // Another plugin's shape may read the session by itself.
        long stamp = at.session();
        for (Parameter parameter : parameters) {
            stamp = mix(stamp, Double.doubleToRawLongBits(parameter.linked()));
        }
        for (Covariate covariate : covariates) {
            stamp = mix(stamp, Double.doubleToRawLongBits(covariate.value(at)));
        }
        return stamp;
    }

    @Override
    void fill(Point at, CellShares use) {
        shape.aim(at);
        int nearest = at.cell();
        double least = CellShares.NEGLIGIBLE * Math.exp(logShape(nearest, nearest + 1, use)[0]);
        use.reach = least > 0 ? shape.reach(least) : Double.POSITIVE_INFINITY;
        logShape(
                Math.min(nearest, cells.from(use.y - use.reach)),
                Math.max(nearest + 1, cells.to(use.y + use.reach)),
                use);
        double level = use.lower();
        if (level == Double.NEGATIVE_INFINITY) {
            // The shape is zero at the centre of every cell, so the nearest takes it all.
            use.open(nearest, nearest + 1)[0] = 1;
        } else {
            use.normalise(level, cells, kernels);
        }
    }

    private double[] logShape(int from, int to, CellShares use) {
        double[] weights = use.open(from, to);
        System.arraycopy(cells.x, from, xs, 0, to - from);
        System.arraycopy(cells.y, from, ys, 0, to - from);
        shape.logShape(xs, ys, to - from, weights);
        return weights;
    }
}
