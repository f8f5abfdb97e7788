package scr.plugin.detection;

import java.util.List;
import scr.api.model.DistanceFunction;
import scr.api.model.Kernels;
import scr.api.model.Rate;

/** g = exp(-(d / sigma)^kappa). */
final class ExponentialPower implements DistanceFunction {
    /** Replaces each distance d by (d / sigma)^power. */
    static void raise(double[] distances, int n, double sigma, double power, Kernels kernels) {
        kernels.log(distances, n);
        double logSigma = Math.log(sigma);
        for (int k = 0; k < n; k++) {
            distances[k] = power * (distances[k] - logSigma);
        }
        kernels.exp(distances, n);
    }

    @Override
    public String name() {
        return "exponential-power";
    }

    @Override
    public String summary() {
        return "g(d) = exp(-(d / sigma)^kappa).";
    }

    @Override
    public List<Rate> rates(double spacing) {
        return List.of(HalfNormal.sigma(spacing), Rate.positive("kappa", "shape of detection", 1.5, 0.6));
    }

    @Override
    public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
        raise(distances, n, theta[0], theta[1], kernels);
        for (int k = 0; k < n; k++) {
            distances[k] = -distances[k];
        }
    }

    @Override
    public double reach(double[] theta, double g) {
        return theta[0] * Math.pow(Math.max(0, -Math.log(g)), 1 / theta[1]);
    }
}
