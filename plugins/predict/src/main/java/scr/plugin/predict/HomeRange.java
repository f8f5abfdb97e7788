package scr.plugin.predict;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import scr.api.analysis.Analysis;
import scr.api.model.Predictor;
import scr.api.model.Shape;
import scr.api.result.ModelState;
import scr.support.model.InputGraph;

/**
 * The circle around a centre that holds 95% of the detection function, taken as a density of use. For a half-normal its
 * area is 18.8 sigma^2.
 */
record HomeRange(Shape shape, List<Predictor> predictors, String units) {
    private static final double SHARE = 0.95;
    private static final int STEPS_PER_E = 20;

    /** The integral runs over this many factors of e on either side of the distance at which g has fallen to 1 / e. */
    private static final int FOLDS = 12;

    /** Returns that of each detection function that depends on distance alone. */
    static List<HomeRange> of(ModelState model) {
        InputGraph graph = new InputGraph();
        return model.factors().stream()
                .flatMap(factor -> graph.find(factor, Shape.class).stream())
                .distinct()
                .filter(shape ->
                        !shape.inputs().isEmpty() && shape.inputs().stream().allMatch(Predictor.class::isInstance))
                .map(shape -> new HomeRange(
                        shape,
                        shape.inputs().stream().map(Predictor.class::cast).toList(),
                        model.habitat().units()))
                .filter(range -> !Double.isNaN(range.shape.logShapeAt(
                        range.predictors.stream()
                                .mapToDouble(each -> each.rate().typical())
                                .toArray(),
                        1)))
                .toList();
    }

    /** Returns {@code home-range}, after the survey's name if the function is that survey's own. */
    String name() {
        return predictors.get(0).rate().name().replaceFirst("[^.]*$", "home-range");
    }

    String meaning() {
        return "area of a 95% home range, in "
                + (units.equals("m")
                        ? "ha"
                        : units.equals("km") ? "km2" : "square " + (units.isEmpty() ? "units" : units));
    }

    /** Returns whether a predictor is one of the shape's, and the others need no further covariate. */
    boolean followsFrom(Predictor predictor) {
        return predictors.contains(predictor)
                && predictors.stream().allMatch(each -> predictor.sources().containsAll(each.sources()));
    }

    Predictions predict(Analysis.Call call, PredictionRows rows) {
        Predictions areas = rows.predict(
                name(),
                meaning(),
                values -> Arrays.setAll(values, row -> {
                    double[] theta = predictors.stream()
                            .mapToDouble(each -> each.rate().link().inverse(rows.linked(each, row)))
                            .toArray();
                    return area(distance -> shape.logShapeAt(theta, distance)) / (units.equals("m") ? 1e4 : 1);
                }));
        if (Stream.of(areas.draws()).flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite)) {
            call.warn(
                    "In some draws detection falls so slowly with distance that a home range has no edge. Use the median, or a function with a lighter tail.");
        }
        return areas;
    }

    /**
     * Returns the area, by the midpoint rule for the integral of r<sup>2</sup> g over log r; infinity if the tail holds
     * too much to tell.
     */
    static double area(DoubleUnaryOperator logShape) {
        double scale = 1;
        for (int k = 0; k < 100 && logShape.applyAsDouble(scale) > -1; k++) {
            scale *= 2;
        }
        for (int k = 0; k < 100 && logShape.applyAsDouble(scale) < -1; k++) {
            scale /= 2;
        }
        double[] sums = new double[2 * FOLDS * STEPS_PER_E + 1];
        for (int k = 1; k < sums.length; k++) {
            double logRadius = (k - 0.5) / STEPS_PER_E - FOLDS;
            sums[k] = sums[k - 1] + Math.exp(2 * logRadius + logShape.applyAsDouble(scale * Math.exp(logRadius)));
        }
        double total = sums[sums.length - 1];
        if (!(sums[sums.length - 1 - STEPS_PER_E] > 0.999 * total)) {
            return Double.POSITIVE_INFINITY;
        }
        int k = 1;
        while (sums[k] < SHARE * total) {
            k++;
        }
        double radius =
                scale * Math.exp((k - (sums[k] - SHARE * total) / (sums[k] - sums[k - 1])) / STEPS_PER_E - FOLDS);
        return Math.PI * radius * radius;
    }
}
