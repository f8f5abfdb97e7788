package scr.plugin.heterogeneity;

import java.util.Arrays;
import scr.api.model.Kernels;

/** The Cholesky factor of the full correlation matrix. */
final class DenseCorrelationFactor implements CorrelationFactor {
    private final MaximinOrder places;
    private final Kernels kernels;
    private final CholeskyFactor factor;
    private double logDeterminant;

    DenseCorrelationFactor(MaximinOrder places, Kernels kernels) {
        this.places = places;
        this.kernels = kernels;
        factor = new CholeskyFactor(places.count(), kernels);
    }

    @Override
    public void factorise(double decay) {
        for (int i = 0; i < places.count(); i++) {
            double[] row = factor.row(i);
            places.distancesBefore(i, row, kernels);
            for (int j = 0; j < i; j++) {
                row[j] = CorrelationFactor.logCorrelation(decay, row[j]);
            }
            kernels.exp(row, i);
            row[i] = 1 + JITTER;
        }
        factor.factorise(places.count(), JITTER);
        logDeterminant = factor.logDeterminant();
    }

    @Override
    public void multiply(double[] x) {
        factor.multiply(x);
    }

    @Override
    public void multiplyTransposed(double[] x) {
        factor.multiplyTransposed(x);
    }

    @Override
    public void solve(double[] x) {
        factor.solve(x, places.count());
    }

    @Override
    public double logDeterminant() {
        return logDeterminant;
    }

    @Override
    public void column(int k, double[] out) {
        Arrays.fill(out, 0, k, 0);
        for (int i = k; i < out.length; i++) {
            out[i] = factor.row(i)[k];
        }
    }
}
