package scr.plugin.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import scr.support.stats.LogSums;

/**
 * One point's leave-one-out predictive density, by Pareto-smoothed importance sampling (Vehtari et al. 2017).
 *
 * @param elpd the log predictive density of the point, given all the others
 * @param penalty by how much that falls short of the density given all points
 * @param paretoK the shape of the weights' tail: above 0.7 the estimate is unreliable; infinite if the draws are too
 *     few
 */
record LeaveOneOut(double elpd, double penalty, double paretoK) {
    private static final int SHORTEST_TAIL = 5;
    private static final int PRIOR_DRAWS = 10;

    /** Computes it from the point's log likelihood in nearly independent draws. */
    static LeaveOneOut of(double[] logLikelihood) {
        int draws = logLikelihood.length;
        double[] ascending = logLikelihood.clone();
        Arrays.sort(ascending);
        // The ratios are 1 / likelihood, so the tail is at the start, with the largest scaled to 1.
        double[] logWeights =
                Arrays.stream(ascending).map(log -> ascending[0] - log).toArray();
        int tail = (int) Math.ceil(Math.min(0.2 * draws, 3 * Math.sqrt(draws)));
        double shape = tail < SHORTEST_TAIL ? Double.POSITIVE_INFINITY : smooth(logWeights, tail);
        double total = LogSums.of(logWeights);
        Arrays.setAll(logWeights, s -> logWeights[s] + ascending[s]);
        double elpd = LogSums.of(logWeights) - total;
        return new LeaveOneOut(elpd, LogSums.of(ascending) - Math.log(draws) - elpd, shape);
    }

    /** Replaces the largest weights by the quantiles of a generalised Pareto fitted to them; returns its shape. */
    private static double smooth(double[] logWeights, int tail) {
        double cutoff = Math.exp(logWeights[tail]);
        double[] excess = new double[tail];
        Arrays.setAll(excess, k -> Math.exp(logWeights[tail - 1 - k]) - cutoff);
        if (excess[tail - 1] == 0) {
            return 0; // No weight stands out from the rest.
        }
        double theta = fit(excess);
        double raw = shape(theta, excess);
        double scale = -raw / theta;
        double shape = (raw * tail + 0.5 * PRIOR_DRAWS) / (tail + PRIOR_DRAWS);
        if (!Double.isFinite(shape)) {
            return Double.POSITIVE_INFINITY;
        }
        for (int k = 0; k < tail; k++) {
            double quantile = scale * Math.expm1(-shape * Math.log1p(-(k + 0.5) / tail)) / shape;
            logWeights[tail - 1 - k] = Math.min(0, Math.log(cutoff + quantile));
        }
        return shape;
    }

    /** Returns the posterior mean of -shape / scale for ascending values, on the grid of Zhang and Stephens (2009). */
    private static double fit(double[] values) {
        int n = values.length;
        double[] grid = new double[30 + (int) Math.sqrt(n)];
        double quartile = values[(int) (n / 4.0 + 0.5) - 1];
        Arrays.setAll(grid, j -> 1 / values[n - 1] + (1 - Math.sqrt(grid.length / (j + 0.5))) / (3 * quartile));
        double[] profile = Arrays.stream(grid)
                .map(theta -> {
                    double shape = shape(theta, values);
                    return n * (Math.log(-theta / shape) - shape - 1);
                })
                .toArray();
        double total = LogSums.of(profile);
        return IntStream.range(0, grid.length)
                .mapToDouble(j -> grid[j] * Math.exp(profile[j] - total))
                .sum();
    }

    private static double shape(double theta, double[] values) {
        return Arrays.stream(values).map(x -> Math.log1p(-theta * x)).sum() / values.length;
    }
}
