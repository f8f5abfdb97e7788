package scr.plugin.heterogeneity;

import java.util.Arrays;
import scr.api.model.Kernels;

/**
 * The root of the nearest-neighbour Gaussian process (Vecchia 1988; Datta et al. 2016). Each effect is regressed on
 * the nearest few of those before it, rather than on all, so that time and memory grow in line with their number.
 */
final class VecchiaFactor implements CorrelationFactor {
    private final MaximinOrder places;
    private final int[][] neighbours;
    private final Kernels kernels;
    private final double[][] weights;
    private final double[] residualSd;
    private final CholeskyFactor local;
    private double logDeterminant;

    VecchiaFactor(MaximinOrder places, int[][] neighbours, Kernels kernels) {
        this.places = places;
        this.neighbours = neighbours;
        this.kernels = kernels;
        weights = new double[places.count()][];
        Arrays.setAll(weights, i -> new double[neighbours[i].length]);
        residualSd = new double[places.count()];
        local = new CholeskyFactor(neighbours[places.count() - 1].length + 1, kernels);
    }

    /** Returns for each place the nearest {@code most} of those before it. */
    static int[][] nearest(MaximinOrder places, int most) {
        int[][] all = new int[places.count()][];
        double[] distances = new double[Math.min(most, all.length)];
        for (int i = 0; i < all.length; i++) {
            int[] best = new int[Math.min(i, most)];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            for (int j = 0; j < i; j++) {
                double distance = places.squaredDistance(i, j);
                for (int k = best.length - 1; k >= 0 && MaximinOrder.isClearlyLess(distance, distances[k]); k--) {
                    if (k + 1 < best.length) {
                        distances[k + 1] = distances[k];
                        best[k + 1] = best[k];
                    }
                    distances[k] = distance;
                    best[k] = j;
                }
            }
            all[i] = best;
        }
        return all;
    }

    @Override
    public void factorise(double decay) {
        logDeterminant = 0;
        for (int i = 0; i < neighbours.length; i++) {
            int[] near = neighbours[i];
            int m = near.length;
            for (int a = 0; a <= m; a++) {
                double[] row = local.row(a);
                for (int b = 0; b < a; b++) {
                    double squared = places.squaredDistance(a < m ? near[a] : i, near[b]);
                    row[b] = CorrelationFactor.logCorrelation(decay, Math.sqrt(squared));
                }
                kernels.exp(row, a);
                row[a] = 1 + JITTER;
            }
            local.factorise(m + 1, JITTER);
            System.arraycopy(local.row(m), 0, weights[i], 0, m);
            local.solveTransposed(weights[i], m);
            residualSd[i] = local.row(m)[m];
            logDeterminant += Math.log(residualSd[i]);
        }
    }

    private double predict(int i, double[] x) {
        double sum = 0;
        for (int k = 0; k < neighbours[i].length; k++) {
            sum += weights[i][k] * x[neighbours[i][k]];
        }
        return sum;
    }

    @Override
    public void multiply(double[] x) {
        for (int i = 0; i < neighbours.length; i++) {
            x[i] = residualSd[i] * x[i] + predict(i, x);
        }
    }

    @Override
    public void multiplyTransposed(double[] x) {
        for (int i = neighbours.length - 1; i >= 0; i--) {
            for (int k = 0; k < neighbours[i].length; k++) {
                x[neighbours[i][k]] += weights[i][k] * x[i];
            }
            x[i] *= residualSd[i];
        }
    }

    @Override
    public void solve(double[] x) {
        for (int i = neighbours.length - 1; i >= 0; i--) {
            x[i] = (x[i] - predict(i, x)) / residualSd[i];
        }
    }

    @Override
    public double logDeterminant() {
        return logDeterminant;
    }
}
