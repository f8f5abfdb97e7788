package scr.plugin.detection;

import java.util.List;
import scr.api.model.Input;
import scr.api.model.Kernels;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Shape;

/**
 * The exponential-power shape around one centre. {@link ShapeWithinReach} knows it, and works it out in single
 * precision.
 */
final class ExponentialPowerShape implements Shape {
    /** For fewer places than this, plain arithmetic is quicker than the kernels. */
    private static final int FEW = 8;

    private final Predictor scale;
    private final Predictor power;
    private final Kernels kernels;
    private double x;
    private double y;
    private double sigma;
    private double logSigma;
    private double kappa;
    private double reachOf = Double.NaN;
    private double reach;

    ExponentialPowerShape(Predictor scale, Predictor power, Kernels kernels) {
        this.scale = scale;
        this.power = power;
        this.kernels = kernels;
    }

    /** Replaces each distance d by (d / sigma)^power. */
    static void raise(double[] distances, int n, double sigma, double power, Kernels kernels) {
        kernels.log(distances, n);
        double logSigma = Math.log(sigma);
        for (int k = 0; k < n; k++) {
            distances[k] = power * (distances[k] - logSigma);
        }
        kernels.exp(distances, n);
    }

    double sigma() {
        return sigma;
    }

    double kappa() {
        return kappa;
    }

    @Override
    public List<Input> inputs() {
        return List.of(scale, power);
    }

    @Override
    public void aim(Point point) {
        x = point.life().x(point.session());
        y = point.life().y(point.session());
        double newSigma = scale.value(point);
        double newKappa = power.value(point);
        if (newSigma != sigma || newKappa != kappa) {
            sigma = newSigma;
            logSigma = Math.log(sigma);
            kappa = newKappa;
            reachOf = Double.NaN;
        }
    }

    @Override
    public void logShape(double[] xs, double[] ys, int n, double[] out) {
        if (n < FEW) {
            for (int k = 0; k < n; k++) {
                double square = (xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y);
                out[k] = -Math.exp(Math.min(700, kappa * (Math.log(square) / 2 - logSigma)));
            }
            return;
        }
        kernels.distances(x, y, xs, ys, n, out);
        raise(out, n, sigma, kappa, kernels);
        for (int k = 0; k < n; k++) {
            out[k] = -out[k];
        }
    }

    @Override
    public double reach(double g) {
        if (g != reachOf) {
            reachOf = g;
            reach = sigma * Math.pow(Math.max(0, -Math.log(g)), 1 / kappa);
        }
        return reach;
    }

    @Override
    public double spread() {
        // A half-normal falls to exp(-2) at two SDs; that far out, heavy tails show too.
        return sigma * Math.pow(2, Math.min(20, 1 / kappa)) / 2;
    }

    @Override
    public double logShapeAt(double[] theta, double distance) {
        return -Math.pow(distance / theta[0], theta[1]);
    }
}
