package scr.plugin.marginal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** Minus the Hessian of a log density, in the parameters' units, by its eigenvectors. It is immutable. */
final class Curvature {
    private final double[] units;
    private final double[] values;
    private final double[][] vectors;

    /** Decomposes a symmetric matrix that is scaled by the units. */
    Curvature(double[][] scaled, double[] units) {
        this.units = units;
        EigenDecomposition eigen = units.length == 0 ? null : new EigenDecomposition(new Array2DRowRealMatrix(scaled));
        values = eigen == null ? new double[0] : eigen.getRealEigenvalues();
        vectors = eigen == null ? new double[0][] : eigen.getVT().getData();
    }

    int size() {
        return values.length;
    }

    double value(int axis) {
        return values[axis];
    }

    /** Returns one parameter's part in an eigenvector. */
    double loading(int axis, int k) {
        return vectors[axis][k];
    }

    /** Returns the matrix, still scaled, with each eigenvalue replaced by a function of it. */
    double[][] matrix(DoubleUnaryOperator function) {
        double[][] matrix = new double[size()][size()];
        for (int axis = 0; axis < size(); axis++) {
            double value = function.applyAsDouble(values[axis]);
            for (int j = 0; j < size(); j++) {
                for (int k = 0; k < size(); k++) {
                    matrix[j][k] += value * (vectors[axis][j] * vectors[axis][k]);
                }
            }
        }
        return matrix;
    }

    /** Returns the covariance on the link scales, with each eigenvalue replaced by its size and raised to a floor. */
    double[][] covariance(double floor) {
        double[][] covariance = matrix(value -> 1 / Math.max(Math.abs(value), floor));
        for (int j = 0; j < size(); j++) {
            for (int k = 0; k < size(); k++) {
                covariance[j][k] *= units[j] * units[k];
            }
        }
        return covariance;
    }

    /** Returns the damped Newton step for a gradient, both in units. */
    double[] step(double[] gradient, double damping) {
        double[] step = new double[size()];
        for (int axis = 0; axis < size(); axis++) {
            double along = MathArrays.linearCombination(vectors[axis], gradient) / (Math.abs(values[axis]) + damping);
            for (int k = 0; k < size(); k++) {
                step[k] += along * vectors[axis][k];
            }
        }
        return step;
    }
}
