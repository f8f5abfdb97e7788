package scr.plugin.heterogeneity;

import java.util.Arrays;

/**
 * A lower triangular L whose L L' is the effects' correlation matrix, so that effects = sd L z for standard normal z.
 */
interface CorrelationFactor {
    /** Added to each variance, so that two groups may have the same position. */
    double JITTER = 1e-10;

    /** Makes it the root for the correlation exp(-{@code decay} distance). */
    void factorise(double decay);

    /** Replaces x by L x. */
    void multiply(double[] x);

    /** Replaces x by L' x. */
    void multiplyTransposed(double[] x);

    /** Replaces x by the y with L y = x. */
    void solve(double[] x);

    double logDeterminant();

    /** Writes column {@code k} of L. */
    default void column(int k, double[] out) {
        Arrays.fill(out, 0);
        out[k] = 1;
        multiply(out);
    }

    /** Returns the log of a correlation, cut off where it is nothing: smaller ones give slow subnormal products. */
    static double logCorrelation(double decay, double distance) {
        return distance == 0 ? 0 : Math.max(-100, -decay * distance);
    }

    /** The root for independent effects. */
    final class Identity implements CorrelationFactor {
        @Override
        public void factorise(double decay) {}

        @Override
        public void multiply(double[] x) {}

        @Override
        public void multiplyTransposed(double[] x) {}

        @Override
        public void solve(double[] x) {}

        @Override
        public double logDeterminant() {
            return 0;
        }
    }
}
