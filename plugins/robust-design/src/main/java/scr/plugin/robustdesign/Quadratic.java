package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.ToDoubleFunction;
import scr.support.sampling.FiniteDifferences;

/** A quadratic surrogate for a smooth function of standardised coordinates. It is 0 until it is fitted. */
final class Quadratic {
    private final double[] slopes;
    private final double[][] bends;

    Quadratic(int size) {
        slopes = new double[size];
        bends = new double[size][size];
    }

    /** Matches the function, up to a constant, around 0. A coefficient that needs a value of NaN is left at 0. */
    void fit(ToDoubleFunction<double[]> function) {
        double[] origin = new double[slopes.length];
        FiniteDifferences measured = new FiniteDifferences(origin.length);
        measured.measure(function, origin, function.applyAsDouble(origin), k -> 1);
        for (int k = 0; k < origin.length; k++) {
            slopes[k] = measured.slope(k);
            for (int j = 0; j <= k; j++) {
                bends[k][j] = -measured.curvature(k, j) / (j == k ? 2 : 1);
            }
        }
    }

    double at(double[] z) {
        double sum = 0;
        for (int k = 0; k < z.length; k++) {
            sum += z[k] * (slopes[k] + Vectors.dot(bends[k], z));
        }
        return sum;
    }

    void save(DataOutput out) throws IOException {
        Vectors.save(out, slopes);
        Vectors.save(out, bends);
    }

    void restore(DataInput in) throws IOException {
        Vectors.restore(in, slopes);
        Vectors.restore(in, bends);
    }
}
