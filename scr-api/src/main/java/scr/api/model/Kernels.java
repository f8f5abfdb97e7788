package scr.api.model;

/**
 * The {@link Service} for arithmetic on arrays, vectorised where the JVM allows. Relative errors are under 1e-12.
 *
 * @since 0.1.0
 */
public interface Kernels {
    /** Replaces the first {@code n} values by their exponentials; those below -708 give about 1e-308. */
    void exp(double[] values, int n);

    /** Replaces the first {@code n} values by their logs; those below 1e-307 give about -707. */
    void log(double[] values, int n);

    /** Returns the sum of {@code a[aFrom + k] * b[bFrom + k]} for k below {@code n}. */
    double dot(double[] a, int aFrom, double[] b, int bFrom, int n);

    /** Adds {@code scale * source[sourceFrom + k]} to {@code target[targetFrom + k]} for k below {@code n}. */
    void add(double scale, double[] source, int sourceFrom, double[] target, int targetFrom, int n);

    /** Writes the distance from (x, y) to each of the first {@code n} places. */
    void distances(double x, double y, double[] xs, double[] ys, int n, double[] out);

    /** Returns the sum of {@code weights[k] * log(1 - exp(-hazards[k]))} for k below {@code n}; hazards from 1e-300. */
    double sumLogHit(double[] hazards, double[] weights, int n);

    /**
     * Adds the matrix product A B to a matrix that runs row by row. Element (i, k) of A is
     * {@code a[aFrom + i * aStride + k]}, and likewise for B.
     *
     * @since 0.2.0
     */
    default void addProduct(
            double[] a,
            int aFrom,
            int aStride,
            double[] b,
            int bFrom,
            int bStride,
            int rows,
            int inner,
            int columns,
            double[] out) {
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < inner; k++) {
                add(a[aFrom + i * aStride + k], b, bFrom + k * bStride, out, i * columns, columns);
            }
        }
    }

    /**
     * Adds {@code scale} times a window's part of the values on its whole lattice to the values on the window.
     *
     * @since 0.2.0
     */
    default void addWindow(double scale, double[] whole, NodeGrid window, double[] values) {
        for (int row = 0; row < window.rows(); row++) {
            add(scale, whole, window.node(0, row), values, row * window.columns(), window.columns());
        }
    }

    /**
     * Writes the values on a window times {@code scale} and its part of the values on the whole lattice. The two arrays
     * on the window may be one.
     *
     * @since 0.2.0
     */
    default void multiplyWindow(double scale, double[] whole, NodeGrid window, double[] values, double[] out) {
        for (int row = 0, k = 0; row < window.rows(); row++) {
            for (int node = window.node(0, row), end = node + window.columns(); node < end; node++, k++) {
                out[k] = scale * whole[node] * values[k];
            }
        }
    }

    /**
     * Returns the largest of the first {@code n} logs, m, and replaces each by exp(log - m), or by exp({@code floor})
     * if that is more.
     *
     * @since 0.2.0
     */
    default double expFromLargest(double[] logs, int n, double floor) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < n; k++) {
            largest = logs[k] > largest ? logs[k] : largest;
        }
        for (int k = 0; k < n; k++) {
            logs[k] = logs[k] - largest > floor ? logs[k] - largest : floor;
        }
        exp(logs, n);
        return largest;
    }
}
