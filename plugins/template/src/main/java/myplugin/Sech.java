package myplugin;

import java.util.List;
import scr.api.model.DistanceFunction;
import scr.api.model.Kernels;
import scr.api.model.Rate;

/** The detection function g(d) = 1 / cosh(d / sigma): round like a half-normal at the centre, with a longer tail. */
final class Sech implements DistanceFunction {
    @Override
    public String name() {
        return "my-plugin";
    }

    @Override
    public String summary() {
        return "Detection falls with distance as 1 / cosh(d / sigma).";
    }

    @Override
    public List<Rate> rates(double spacing) {
        return List.of(Rate.positive("sigma", "the scale of detection", spacing / 2, 1));
    }

    /**
     * Most of a fit's time is spent here. The JVM vectorises loops of plain arithmetic, but not a loop that calls
     * Math.exp or Math.log, so those go through the kernels, a whole array at a time. Nothing is allocated.
     */
    @Override
    public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
        double scale = -1 / theta[0];
        for (int k = 0; k < n; k++) {
            distances[k] *= scale;
        }
        kernels.exp(distances, n);
        for (int k = 0; k < n; k++) {
            // With e = exp(-d / sigma), this form of 1 / cosh does not overflow far from the centre.
            double e = distances[k];
            distances[k] = 2 * e / (1 + e * e);
        }
        kernels.log(distances, n);
    }

    /** The inverse of the shape. Detectors further away are skipped; without this, scr searches for the distance. */
    @Override
    public double reach(double[] theta, double g) {
        return theta[0] * Math.log((1 + Math.sqrt(1 - g * g)) / g);
    }
}
