package scr.plugin.detection;

import java.util.List;
import scr.api.model.DistanceFunction;
import scr.api.model.Kernels;
import scr.api.model.Rate;

/** g = 1 - exp(-(d / sigma)^-z). */
final class HazardRate implements DistanceFunction {
    @Override
    public String name() {
        return "hazard-rate";
    }

    @Override
    public String summary() {
        return "g(d) = 1 - exp(-(d / sigma)^-z).";
    }

    @Override
    public List<Rate> rates(double spacing) {
        return List.of(HalfNormal.sigma(spacing), Rate.positive("z", "steepness of detection's shoulder", 5, 0.5));
    }

    @Override
    public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
        ExponentialPowerShape.raise(distances, n, theta[0], -theta[1], kernels);
        for (int k = 0; k < n; k++) {
            double h = distances[k];
            // Most detectors are far out, where the series is exact to rounding and far quicker.
            distances[k] = h < 1e-3 ? h * (1 - h * (0.5 - h * (1 / 6.0 - h / 24))) : 1 - Math.exp(-h);
        }
        kernels.log(distances, n);
    }

    @Override
    public double reach(double[] theta, double g) {
        return g >= 1 ? 0 : theta[0] * Math.pow(-Math.log1p(-g), -1 / theta[1]);
    }
}
