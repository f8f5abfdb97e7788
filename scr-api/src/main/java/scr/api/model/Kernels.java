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
}
