package scr.api.model;

import java.util.List;

/** The shape of a {@link DistanceFunction}. It remembers reach and spread while the parameters stay the same. */
final class DistanceShape implements Shape {
    private static final int BISECTIONS = 14;
    private static final double LOG_RANGE = 14;

    private final DistanceFunction function;
    private final Predictor[] predictors;
    private final Kernels kernels;
    private final double spacing;
    private final double[] theta;
    private final double[] one = new double[1];
    private double x;
    private double y;
    private double reachOf = Double.NaN;
    private double reach;
    private double spread = Double.NaN;

    DistanceShape(DistanceFunction function, List<Predictor> predictors, Kernels kernels, double spacing) {
        this.function = function;
        this.predictors = predictors.toArray(new Predictor[0]);
        this.kernels = kernels;
        this.spacing = spacing;
        theta = new double[predictors.size()];
    }

    @Override
    public List<Input> inputs() {
        return List.of(predictors);
    }

    @Override
    public void aim(Point point) {
        x = point.life().x(point.session());
        y = point.life().y(point.session());
        for (int k = 0; k < theta.length; k++) {
            double value = predictors[k].value(point);
            if (value != theta[k]) {
                theta[k] = value;
                reachOf = Double.NaN;
                spread = Double.NaN;
            }
        }
    }

    @Override
    public void logShape(double[] xs, double[] ys, int n, double[] out) {
        kernels.distances(x, y, xs, ys, n, out);
        function.logShape(theta, out, n, kernels);
    }

    @Override
    public double reach(double g) {
        if (g != reachOf) {
            reach = distanceAt(g);
            reachOf = g;
        }
        return reach;
    }

    @Override
    public double spread() {
        if (Double.isNaN(spread)) {
            // A half-normal falls to exp(-2) at two SDs; that far out, heavy tails show too.
            spread = Math.min(distanceAt(Math.exp(-2)) / 2, spacing * Math.exp(LOG_RANGE));
        }
        return spread;
    }

    private double distanceAt(double g) {
        double known = function.reach(theta, g);
        if (!Double.isNaN(known)) {
            return known;
        }
        double target = Math.log(g);
        double low = -LOG_RANGE;
        double high = LOG_RANGE;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            one[0] = spacing * Math.exp(middle);
            function.logShape(theta, one, 1, kernels);
            if (!(one[0] <= target)) { // NaN stays within reach, where it stops the run.
                low = middle;
            } else {
                high = middle;
            }
        }
        return high == LOG_RANGE ? Double.POSITIVE_INFINITY : spacing * Math.exp(high);
    }

    @Override
    public double logShapeAt(double[] values, double distance) {
        one[0] = distance;
        function.logShape(values, one, 1, kernels);
        return one[0];
    }
}
