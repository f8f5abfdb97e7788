package scr.testkit;

import scr.api.model.Kernels;

/**
 * {@link Kernels} written as plain loops over {@link Math}, for a test that calls a part with no model around it.
 *
 * @since 0.2.0
 */
public final class PlainKernels implements Kernels {
    /** Creates them. */
    public PlainKernels() {}

    @Override
    public void exp(double[] values, int n) {
        for (int k = 0; k < n; k++) {
            values[k] = Math.exp(Math.max(-708, values[k]));
        }
    }

    @Override
    public void log(double[] values, int n) {
        for (int k = 0; k < n; k++) {
            values[k] = Math.log(Math.max(1e-307, values[k]));
        }
    }

    @Override
    public double dot(double[] a, int aFrom, double[] b, int bFrom, int n) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += a[aFrom + k] * b[bFrom + k];
        }
        return sum;
    }

    @Override
    public void add(double scale, double[] source, int sourceFrom, double[] target, int targetFrom, int n) {
        for (int k = 0; k < n; k++) {
            target[targetFrom + k] += scale * source[sourceFrom + k];
        }
    }

    @Override
    public void distances(double x, double y, double[] xs, double[] ys, int n, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = Math.hypot(xs[k] - x, ys[k] - y);
        }
    }

    @Override
    public double sumLogHit(double[] hazards, double[] weights, int n) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += weights[k] * Math.log(-Math.expm1(-Math.max(1e-300, hazards[k])));
        }
        return sum;
    }
}
