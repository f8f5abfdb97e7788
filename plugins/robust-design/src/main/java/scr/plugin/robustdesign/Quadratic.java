package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A quadratic stand-in for a smooth function of standardised coordinates. It is 0 until it is fitted. */
final class Quadratic {
    private final double[] slopes;
    private final double[][] bends;

    Quadratic(int size) {
        slopes = new double[size];
        bends = new double[size][size];
    }

    /** Matches the function, up to a constant, around 0. A coefficient that needs a value of NaN is left at 0. */
    void fit(ToDoubleFunction<double[]> function) {
        double[] z = new double[slopes.length];
        double[] ahead = new double[z.length];
        double centre = function.applyAsDouble(z);
        for (int k = 0; k < z.length; k++) {
            z[k] = -1;
            double behind = function.applyAsDouble(z);
            z[k] = 1;
            ahead[k] = function.applyAsDouble(z);
            slopes[k] = firstFinite((ahead[k] - behind) / 2, firstFinite(ahead[k] - centre, centre - behind));
            bends[k][k] = firstFinite((ahead[k] + behind) / 2 - centre, 0);
            for (int j = 0; j < k; j++) {
                z[j] = 1;
                bends[k][j] = firstFinite(function.applyAsDouble(z) - ahead[k] - ahead[j] + centre, 0);
                z[j] = 0;
            }
            z[k] = 0;
        }
    }

    private static double firstFinite(double value, double otherwise) {
        return Double.isFinite(value) ? value : Double.isFinite(otherwise) ? otherwise : 0;
    }

    double at(double[] z) {
        double sum = 0;
        for (int k = 0; k < z.length; k++) {
            sum += z[k] * (slopes[k] + Vectors.dot(bends[k], z));
        }
        return sum;
    }

    /** Returns the coefficient of one coordinate's square. */
    double bend(int k) {
        return bends[k][k];
    }

    RealMatrix hessian() {
        RealMatrix lower = MatrixUtils.createRealMatrix(bends);
        return lower.add(lower.transpose());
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
