package scr.plugin.heterogeneity;

import java.util.Arrays;
import scr.api.model.Kernels;

/** A lower triangular matrix L, stored by rows so that every inner loop runs on the vector kernels. */
final class CholeskyFactor {
    /** Rows factorised together, so that each earlier row is fetched from memory once for all of them. */
    private static final int PANEL = 16;

    private final double[][] rows;
    private final double[] inverseDiagonal;
    private final Kernels kernels;

    CholeskyFactor(int size, Kernels kernels) {
        this.kernels = kernels;
        rows = new double[size][];
        Arrays.setAll(rows, i -> new double[i + 1]);
        inverseDiagonal = new double[size];
    }

    /** Returns row {@code i} itself, up to the diagonal. */
    double[] row(int i) {
        return rows[i];
    }

    /**
     * Replaces the lower half of a symmetric matrix A, in the first {@code size} rows, by the L with L L' = A.
     *
     * @param least a known lower bound on A's eigenvalues, below which only rounding could take a pivot
     */
    void factorise(int size, double least) {
        for (int first = 0; first < size; first += PANEL) {
            int end = Math.min(size, first + PANEL);
            for (int j = 0; j < end; j++) {
                double[] pivot = rows[j];
                if (j >= first) {
                    pivot[j] = Math.sqrt(Math.max(least, pivot[j] - kernels.dot(pivot, 0, pivot, 0, j)));
                    inverseDiagonal[j] = 1 / pivot[j];
                }
                for (int i = Math.max(first, j + 1); i < end; i++) {
                    double[] row = rows[i];
                    row[j] = (row[j] - kernels.dot(row, 0, pivot, 0, j)) * inverseDiagonal[j];
                }
            }
        }
    }

    /** Replaces x by L x. */
    void multiply(double[] x) {
        for (int i = rows.length - 1; i >= 0; i--) {
            x[i] = kernels.dot(rows[i], 0, x, 0, i + 1);
        }
    }

    /** Replaces x by L' x. */
    void multiplyTransposed(double[] x) {
        for (int i = 0; i < rows.length; i++) {
            kernels.add(x[i], rows[i], 0, x, 0, i);
            x[i] *= rows[i][i];
        }
    }

    /** Replaces x by the y with L y = x, over the first {@code size} rows. */
    void solve(double[] x, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = (x[i] - kernels.dot(rows[i], 0, x, 0, i)) * inverseDiagonal[i];
        }
    }

    /** Replaces x by the y with L' y = x, over the first {@code size} rows. */
    void solveTransposed(double[] x, int size) {
        for (int i = size - 1; i >= 0; i--) {
            x[i] *= inverseDiagonal[i];
            kernels.add(-x[i], rows[i], 0, x, 0, i);
        }
    }

    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Math.log(rows[i][i]);
        }
        return sum;
    }
}
