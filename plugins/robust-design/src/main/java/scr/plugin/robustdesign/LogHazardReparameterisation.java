package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import scr.api.model.Parameter;
import scr.api.sampling.Conditional;

/**
 * Coordinates z in which the posterior of the detection parameters is close to a standard normal.
 *
 * <p>Captures measure the hazard at the distances where they happen. Parameters such as {@code lambda0}, {@code sigma}
 * and {@code kappa} can trade off along a curve that keeps those hazards alike, and no linear map straightens that. So
 * z is linear in the log hazards of some {@link ReferenceCaptures} instead, whatever the detection function and its
 * formulas.
 */
final class LogHazardReparameterisation {
    private static final double DIFFERENCE = 1e-6;
    private static final double PRECISION = 1e-6;
    private static final double ROUGHLY = 0.05;
    private static final int ITERATIONS = 30;
    private static final int STAGES = 8;

    /** How far the chart extends from its origin, in the parameters' units. */
    private static final double FURTHEST = 8;

    /** How many draws the information in the captures counts for at first, as a guess at the covariance. */
    private static final double GUESS_WEIGHT = 15;

    private final ReferenceCaptures references;
    private final Conditional prior;
    private final double[] units;
    private final int size;

    /** z is {@code projection} x features - {@code offset}; the features are log hazards, then the parameters. */
    private final double[][] projection;

    private final double[] offset;
    private final double[] origin;

    /** The slope of the parameters in z, at the origin. */
    private final double[][] axes;

    private final double[] features;
    private final double[][] work;
    private final double[] residual;
    private final double[] next;
    private final double[] step;
    private final double[] turned;
    private final double[] trial;
    private final double[] waypoint;

    /** Creates a chart, which moves the parameters through a conditional that holds their prior alone. */
    LogHazardReparameterisation(List<Parameter> parameters, Conditional prior, ReferenceCaptures references) {
        this.references = references;
        this.prior = prior;
        units = parameters.stream().mapToDouble(Parameter::unit).toArray();
        size = units.length;
        features = new double[references.size() + size];
        projection = new double[size][features.length];
        axes = new double[size][size];
        work = new double[size][size];
        offset = new double[size];
        origin = new double[size];
        residual = new double[size];
        next = new double[size];
        step = new double[size];
        turned = new double[size];
        trial = new double[size];
        waypoint = new double[size];
        for (int k = 0; k < size; k++) {
            axes[k][k] = 0.1 * units[k];
        }
    }

    /** Returns the parameters' slopes in z near the posterior's centre, one row for each. */
    double[][] axes() {
        return axes;
    }

    /** Lays the chart around some recent draws; returns false if that fails, when it must not be used. */
    boolean fit(List<double[]> draws) {
        references.choose();
        Arrays.setAll(origin, k -> draws.stream().mapToDouble(d -> d[k]).sum() / draws.size());
        RealMatrix slopes = MatrixUtils.createRealMatrix(features.length, size);
        if (!measure(origin)) {
            return false;
        }
        RealMatrix base = MatrixUtils.createColumnRealMatrix(features);
        for (int k = 0; k < size; k++) {
            if (!measure(nudged(origin, k))) {
                return false;
            }
            RealMatrix change = MatrixUtils.createColumnRealMatrix(features).subtract(base);
            slopes.setColumnMatrix(k, change.scalarMultiply(1 / (DIFFERENCE * units[k])));
        }
        try {
            // The outer product of the captures' slopes is their information, had the traps not competed.
            RealMatrix map = whitener(slopes.transpose().multiply(slopes)).multiply(slopes.transpose());
            RealMatrix seen = MatrixUtils.createRealMatrix(size, draws.size());
            for (int d = 0; d < draws.size(); d++) {
                measure(draws.get(d));
                seen.setColumn(d, map.operate(features));
            }
            double[] mean = new double[size];
            Arrays.setAll(mean, k -> Arrays.stream(seen.getRow(k)).sum() / draws.size());
            RealMatrix whitener = whitener(covariance(seen, mean));
            map = whitener.multiply(map);
            RealMatrix inverse = MatrixUtils.inverse(map.multiply(slopes));
            for (int k = 0; k < size; k++) {
                projection[k] = map.getRow(k);
                axes[k] = inverse.getRow(k);
            }
            Vectors.copy(whitener.operate(mean), offset);
            return true;
        } catch (NonPositiveDefiniteMatrixException | SingularMatrixException e) {
            return false;
        }
    }

    private RealMatrix covariance(RealMatrix seen, double[] mean) {
        // The guess is far too wide for a parameter that no reference capture reads, so it must fade quickly.
        double weight = GUESS_WEIGHT * GUESS_WEIGHT / (GUESS_WEIGHT + seen.getColumnDimension());
        RealMatrix sum = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(2 * weight);
        for (int d = 0; d < seen.getColumnDimension(); d++) {
            RealVector deviation = seen.getColumnVector(d).subtract(MatrixUtils.createRealVector(mean));
            sum = sum.add(deviation.outerProduct(deviation));
        }
        return sum.scalarMultiply(1 / (weight + seen.getColumnDimension()));
    }

    private static RealMatrix whitener(RealMatrix covariance) {
        return MatrixUtils.inverse(new CholeskyDecomposition(covariance, 1e-9, 1e-12).getL());
    }

    private double[] nudged(double[] theta, int k) {
        Vectors.copy(theta, trial);
        trial[k] += DIFFERENCE * units[k];
        return trial;
    }

    private boolean measure(double[] theta) {
        for (int k = 0; k < size; k++) {
            if (!(Math.abs(theta[k] - origin[k]) < FURTHEST * units[k])) {
                return false;
            }
        }
        // The coordinates run on past the prior's bounds, which the way to a point inside them may cross.
        prior.at(theta);
        double weight = Math.sqrt(references.weight());
        for (int k = 0; k < references.size(); k++) {
            features[k] = weight * references.logHazard(k);
        }
        for (int k = 0; k < size; k++) {
            features[references.size() + k] = theta[k] / units[k];
        }
        return Vectors.dot(features, features) < 1e100;
    }

    /** Writes z at some parameters; returns false beyond the chart. */
    boolean locate(double[] theta, double[] z) {
        if (!measure(theta)) {
            return false;
        }
        for (int k = 0; k < size; k++) {
            z[k] = Vectors.dot(projection[k], features) - offset[k];
        }
        return true;
    }

    /** Returns log |det dz / d theta| at some parameters, or NaN at the chart's edge. */
    double logJacobian(double[] theta) {
        locate(theta, residual);
        for (int k = 0; k < size; k++) {
            if (!locate(nudged(theta, k), work[k])) {
                return Double.NaN;
            }
            for (int j = 0; j < size; j++) {
                work[k][j] = (work[k][j] - residual[j]) / (DIFFERENCE * units[k]);
            }
        }
        return Vectors.logDeterminant(work);
    }

    /**
     * Finds the parameters at z by Broyden's method, or returns false. It always starts from the origin, so that its
     * answer is a function of z alone even where the chart folds over.
     */
    boolean solve(double[] z, double[] theta) {
        // Far out, the slopes at the origin mislead; a chain would stick wherever that left no way back.
        return solve(z, theta, 1) || solve(z, theta, STAGES);
    }

    private boolean solve(double[] z, double[] theta, int stages) {
        Vectors.copy(origin, theta);
        for (int k = 0; k < size; k++) {
            Vectors.copy(axes[k], work[k]);
        }
        for (int stage = 1; stage < stages; stage++) {
            Arrays.fill(waypoint, 0);
            Vectors.add((double) stage / stages, z, waypoint);
            if (!approach(waypoint, theta, ROUGHLY)) {
                return false;
            }
        }
        return approach(z, theta, PRECISION);
    }

    private boolean approach(double[] z, double[] theta, double precision) {
        miss(theta, z, residual);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            if (Vectors.dot(residual, residual) < precision * precision) {
                return true;
            }
            if (!advance(z, theta)) {
                return false;
            }
            learn();
        }
        return false;
    }

    private boolean miss(double[] theta, double[] z, double[] out) {
        boolean possible = locate(theta, out);
        for (int k = 0; k < size; k++) {
            out[k] -= z[k];
        }
        return possible;
    }

    /** Takes a Newton step, shortened if it would leave the chart. */
    private boolean advance(double[] z, double[] theta) {
        for (double length = 1; length > 0.1; length /= 2) {
            for (int k = 0; k < size; k++) {
                step[k] = -length * Vectors.dot(work[k], residual);
                trial[k] = theta[k] + step[k];
            }
            if (miss(trial, z, next)) {
                Vectors.copy(trial, theta);
                return true;
            }
        }
        return false;
    }

    /** Corrects the inverse slopes, by a rank-one update, so that they would have predicted the last step. */
    private void learn() {
        for (int k = 0; k < size; k++) {
            turned[k] = next[k] - residual[k];
        }
        double scale = Vectors.dot(residual, turned);
        for (int k = 0; k < size; k++) {
            double error = (step[k] - Vectors.dot(work[k], turned)) / scale;
            for (int j = 0; j < size; j++) {
                work[k][j] += error * residual[j];
            }
        }
        Vectors.copy(next, residual);
    }

    void save(DataOutput out) throws IOException {
        references.save(out);
        Vectors.save(out, projection);
        Vectors.save(out, axes);
        Vectors.save(out, offset, origin);
    }

    void restore(DataInput in) throws IOException {
        references.restore(in);
        Vectors.restore(in, projection);
        Vectors.restore(in, axes);
        Vectors.restore(in, offset, origin);
    }
}
