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

    @Override
    public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
        for (int k = 0; k < n; k++) {
            // This form of -log cosh(z) does not overflow far from the centre.
            double z = distances[k] / theta[0];
            distances[k] = Math.log(2 / (1 + Math.exp(-2 * z))) - z;
        }
    }
}
