package scr.support.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The shape of a normal approximation to a log density: its precision H, and a root R with R R' = H^-1.
 *
 * <p>A step z in <em>whitened</em> coordinates is the step R z in the position. They lie along the eigenvectors of H.
 * Each eigenvalue is replaced by its size, and raised to a floor, so that H is positive definite where the density is
 * flat or not concave. Only a change of H allocates.
 *
 * @since 0.2.0
 */
public final class NormalApproximation {
    private final int size;
    private final double[] units;
    private final double flattest;
    private final double[][] precision;
    private final double[][] root;
    private final double[][] inverseRoot;
    private final double[] widths;

    /**
     * Starts with independent coordinates.
     *
     * @param units the size of a large change in each coordinate
     * @param first the precision of each at the start, in those units
     * @param flattest the floor of the eigenvalues, in those units
     */
    public NormalApproximation(double[] units, double first, double flattest) {
        size = units.length;
        this.units = units.clone();
        this.flattest = flattest;
        precision = new double[size][size];
        root = new double[size][size];
        inverseRoot = new double[size][size];
        widths = new double[size];
        for (int k = 0; k < size; k++) {
            precision[k][k] = first / (units[k] * units[k]);
        }
        factorise();
    }

    /** Returns the number of coordinates. */
    public int size() {
        return size;
    }

    /** Moves H towards a measured curvature: a weight of 1 replaces it, and a falling weight gives a running mean. */
    public void update(FiniteDifferences measured, double weight) {
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < size; k++) {
                precision[j][k] += weight * (measured.curvature(j, k) - precision[j][k]);
            }
        }
        factorise();
    }

    private void factorise() {
        double[][] scaled = new double[size][size];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < size; k++) {
                scaled[j][k] = precision[j][k] * (units[j] * units[k]);
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
        Arrays.fill(widths, 0);
        for (int k = 0; k < size; k++) {
            double value = Math.max(Math.abs(eigen.getRealEigenvalue(k)), flattest);
            double[] vector = eigen.getEigenvector(k).toArray();
            for (int j = 0; j < size; j++) {
                root[j][k] = units[j] * vector[j] / Math.sqrt(value);
                inverseRoot[k][j] = vector[j] * Math.sqrt(value) / units[j];
                widths[j] += value * vector[j] * vector[j];
            }
        }
        for (int j = 0; j < size; j++) {
            widths[j] = units[j] / Math.sqrt(widths[j]);
        }
    }

    /** Returns the SD of one coordinate given the others. */
    public double width(int k) {
        return widths[k];
    }

    /** Writes {@code from} + R {@code step}. The two positions may be one array. */
    public void move(double[] from, double[] step, double[] to) {
        for (int j = 0; j < size; j++) {
            double sum = from[j];
            for (int k = 0; k < size; k++) {
                sum += root[j][k] * step[k];
            }
            to[j] = sum;
        }
    }

    /** Writes {@code from} plus a step along one whitened axis. Axis 0 has the largest precision. */
    public void move(double[] from, int axis, double step, double[] to) {
        for (int j = 0; j < size; j++) {
            to[j] = from[j] + root[j][axis] * step;
        }
    }

    /** Returns one whitened coordinate of the step between two positions. */
    public double whitened(int axis, double[] from, double[] to) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += inverseRoot[axis][j] * (to[j] - from[j]);
        }
        return sum;
    }

    /**
     * Writes the autoregressive proposal mean + kept (from - mean) + R noise, and returns log q(back) - log q(forth).
     * It leaves the normal around that mean invariant: a {@code kept} of 0 draws afresh, and one below 0 is
     * over-relaxation.
     *
     * @param noise normal draws with variance 1 - kept^2
     */
    public double propose(double[] mean, double[] from, double kept, double[] noise, double[] to) {
        for (int k = 0; k < size; k++) {
            to[k] = mean[k] + kept * (from[k] - mean[k]);
        }
        move(to, noise, to);
        return (squaredDistance(mean, to) - squaredDistance(mean, from)) / 2;
    }

    private double squaredDistance(double[] from, double[] to) {
        double squares = 0;
        for (int axis = 0; axis < size; axis++) {
            double along = whitened(axis, from, to);
            squares += along * along;
        }
        return squares;
    }

    /** Adds one coordinate's slope to the whitened gradient R' g. */
    void addSlope(int j, double slope, double[] whitened) {
        for (int k = 0; k < size; k++) {
            whitened[k] += root[j][k] * slope;
        }
    }

    /** Writes H. */
    public void save(DataOutput out) throws IOException {
        for (double[] row : precision) {
            for (double value : row) {
                out.writeDouble(value);
            }
        }
    }

    /** Reads what {@link #save} wrote. */
    public void restore(DataInput in) throws IOException {
        for (double[] row : precision) {
            for (int k = 0; k < size; k++) {
                row[k] = in.readDouble();
            }
        }
        factorise();
    }
}
