package scr.plugin.detection;

import java.util.List;
import scr.api.model.DistanceFunction;
import scr.api.model.Kernels;
import scr.api.model.Rate;

/** g = exp(-d / sigma). */
final class Exponential implements DistanceFunction {
    @Override
    public String name() {
        return "exponential";
    }

    @Override
    public String summary() {
        return "g(d) = exp(-d / sigma).";
    }

    @Override
    public List<Rate> rates(double spacing) {
        return List.of(HalfNormal.sigma(spacing));
    }

    @Override
    public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
        double slope = -1 / theta[0];
        for (int k = 0; k < n; k++) {
            distances[k] *= slope;
        }
    }

    @Override
    public double reach(double[] theta, double g) {
        return theta[0] * Math.max(0, -Math.log(g));
    }
}
