package scr.plugin.detection;

import java.util.List;
import java.util.function.Function;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.DetectionFunction;
import scr.api.model.Input;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Shape;

/** g = exp(-d^2 / 2 sigma^2). It has a shape of its own, which lets the miss probability be fused into one loop. */
final class HalfNormal implements DetectionFunction {
    static final String NAME = "half-normal";

    /** Returns the spatial scale that every distance function has. */
    static Rate sigma(double spacing) {
        return Rate.positive("sigma", "spatial scale of detection", spacing, 1.5);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "g(d) = exp(-d^2 / (2 sigma^2)).";
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.formula("sigma", "The spatial scale, with a log link."));
    }

    @Override
    public List<String> citations() {
        return List.of("Efford, M. (2004). Density estimation in live-trapping studies. Oikos 106, 598-610.");
    }

    @Override
    public Shape create(Context context, Function<Rate, Predictor> predictors) {
        return new HalfNormalShape(predictors.apply(sigma(context.spacing())));
    }

    /** The half-normal around one centre. */
    static final class HalfNormalShape implements Shape {
        private final Predictor scale;
        private double x;
        private double y;
        private double sigma;
        private double exponent;
        private double reachOf;
        private double reachInSigmas;

        HalfNormalShape(Predictor scale) {
            this.scale = scale;
        }

        Predictor scale() {
            return scale;
        }

        /** Returns -1 / (2 sigma^2). */
        double exponent() {
            return exponent;
        }

        @Override
        public List<Input> inputs() {
            return List.of(scale);
        }

        @Override
        public void aim(Point point) {
            x = point.life().x(point.session());
            y = point.life().y(point.session());
            double value = scale.value(point);
            if (value != sigma) {
                sigma = value;
                exponent = -0.5 / (value * value);
            }
        }

        @Override
        public void logShape(double[] xs, double[] ys, int n, double[] out) {
            for (int k = 0; k < n; k++) {
                out[k] = exponent * ((xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y));
            }
        }

        @Override
        public double logShapeAt(double[] theta, double distance) {
            return -distance * distance / (2 * theta[0] * theta[0]);
        }

        @Override
        public double reach(double g) {
            if (g != reachOf) {
                reachOf = g;
                reachInSigmas = Math.sqrt(Math.max(0, -2 * Math.log(g)));
            }
            return sigma * reachInSigmas;
        }

        @Override
        public double spread() {
            return sigma;
        }
    }
}
