package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import scr.api.model.Parameter;
import scr.api.sampling.Conditional;

/**
 * The negative Hessian H of a block's conditional log density, averaged over warm-up, and its square root.
 *
 * <p>It is the curvature given the lives, which is what a step must respect; the spread of past draws would also
 * hold the lives' own variation.
 */
final class BlockHessian {
    /** The smallest eigenvalue in the parameters' own units: no step is much longer than one unit. */
    private static final double FLATTEST = 0.5;

    private final int size;
    private final double[] units;
    private final double[][] hessian;
    /** A matrix R with R R' = H^-1. */
    private final double[][] root;

    /** Its inverse. */
    private final double[][] whitener;

    private final double[] widths;
    private final double[][] measured;
    private final double[] ahead;
    private int measurements;

    BlockHessian(List<Parameter> parameters) {
        size = parameters.size();
        units = parameters.stream().mapToDouble(Parameter::unit).toArray();
        hessian = new double[size][size];
        root = new double[size][size];
        whitener = new double[size][size];
        measured = new double[size][size];
        widths = new double[size];
        ahead = new double[size];
        for (int k = 0; k < size; k++) {
            hessian[k][k] = 25 / (units[k] * units[k]);
        }
        factorise();
    }

    /** Returns the conditional SD of one coordinate, with the others held still. */
    double width(int k) {
        return widths[k];
    }

    /** Measures H at a position by finite differences, and takes it into the average unless a bound was in the way. */
    void measure(Conditional target, double[] position, double density) {
        double[] at = position.clone();
        double sum = 0;
        for (int j = 0; j < size; j++) {
            at[j] = position[j] - step(j);
            double behind = target.at(at);
            at[j] = position[j] + step(j);
            ahead[j] = target.at(at);
            measured[j][j] = (2 * density - behind - ahead[j]) / (step(j) * step(j));
            for (int k = 0; k < j; k++) {
                at[k] = position[k] + step(k);
                measured[j][k] = (ahead[j] + ahead[k] - density - target.at(at)) / (step(j) * step(k));
                measured[k][j] = measured[j][k];
                at[k] = position[k];
                sum += measured[j][k];
            }
            at[j] = position[j];
            sum += measured[j][j];
        }
        if (Double.isFinite(sum)) {
            // Early measurements, from before the chain found the posterior, fade quickly.
            double weight = Math.min(1, 4.0 / (++measurements + 2));
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < size; k++) {
                    hessian[j][k] += weight * (measured[j][k] - hessian[j][k]);
                }
            }
            factorise();
        }
    }

    /** Long enough that rounding in a large study does not show in a second difference. */
    private double step(int k) {
        return 0.5 * widths[k];
    }

    private void factorise() {
        double[][] scaled = new double[size][size];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < size; k++) {
                scaled[j][k] = hessian[j][k] * (units[j] * units[k]);
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
        Arrays.fill(widths, 0);
        for (int k = 0; k < size; k++) {
            double value = Math.max(Math.abs(eigen.getRealEigenvalue(k)), FLATTEST);
            double[] vector = eigen.getEigenvector(k).toArray();
            for (int j = 0; j < size; j++) {
                root[j][k] = units[j] * vector[j] / Math.sqrt(value);
                whitener[k][j] = vector[j] * Math.sqrt(value) / units[j];
                widths[j] += value * vector[j] * vector[j];
            }
        }
        for (int j = 0; j < size; j++) {
            widths[j] = units[j] / Math.sqrt(widths[j]);
        }
    }

    /** Writes {@code from + R step}. */
    void move(double[] from, double[] step, double[] to) {
        for (int j = 0; j < size; j++) {
            double sum = from[j];
            for (int k = 0; k < size; k++) {
                sum += root[j][k] * step[k];
            }
            to[j] = sum;
        }
    }

    /** Returns (to - from)' H (to - from). */
    double squaredDistance(double[] from, double[] to) {
        double squares = 0;
        for (double[] row : whitener) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += row[j] * (to[j] - from[j]);
            }
            squares += sum * sum;
        }
        return squares;
    }

    /** Adds one coordinate's slope to the gradient R' g in the whitened coordinates. */
    void addSlope(int j, double slope, double[] whitened) {
        for (int k = 0; k < size; k++) {
            whitened[k] += root[j][k] * slope;
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(measurements);
        for (double[] row : hessian) {
            for (double value : row) {
                out.writeDouble(value);
            }
        }
    }

    void restore(DataInput in) throws IOException {
        measurements = in.readInt();
        for (double[] row : hessian) {
            for (int k = 0; k < size; k++) {
                row[k] = in.readDouble();
            }
        }
        factorise();
    }
}
