package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Arithmetic on short vectors and small matrices, without allocation. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static void add(double scale, double[] source, double[] target) {
        for (int k = 0; k < source.length; k++) {
            target[k] += scale * source[k];
        }
    }

    static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** Returns log |det|, and destroys the matrix. */
    static double logDeterminant(double[][] matrix) {
        double sum = 0;
        for (int k = 0; k < matrix.length; k++) {
            for (int i = k + 1; i < matrix.length; i++) {
                if (Math.abs(matrix[i][k]) > Math.abs(matrix[k][k])) {
                    double[] row = matrix[k];
                    matrix[k] = matrix[i];
                    matrix[i] = row;
                }
            }
            sum += Math.log(Math.abs(matrix[k][k]));
            for (int i = k + 1; i < matrix.length; i++) {
                double factor = matrix[i][k] / matrix[k][k];
                for (int j = k + 1; j < matrix.length; j++) {
                    matrix[i][j] -= factor * matrix[k][j];
                }
            }
        }
        return sum;
    }

    static void save(DataOutput out, double[]... rows) throws IOException {
        for (double[] row : rows) {
            for (double value : row) {
                out.writeDouble(value);
            }
        }
    }

    static void restore(DataInput in, double[]... rows) throws IOException {
        for (double[] row : rows) {
            for (int k = 0; k < row.length; k++) {
                row[k] = in.readDouble();
            }
        }
    }
}
