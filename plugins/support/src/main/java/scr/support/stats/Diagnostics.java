package scr.support.stats;

import java.util.Arrays;

/**
 * The rank-normalised diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021) for one quantity.
 *
 * <p>Every figure equals that of R's package posterior, and is NaN where that gives NA: for a constant, for values
 * that are not finite, and for chains too short to tell.
 *
 * @since 0.2.0
 */
public final class Diagnostics {
    private static final double TAIL = 0.05;

    private final double[][] chains;
    private final double[][] halves;
    private final double[] sorted;
    private final double[][] scores;
    private final Ranks ranks;
    private final boolean informative;

    private Diagnostics(double[][] chains) {
        this.chains = chains;
        halves = split(chains);
        double[] pooledHalves = pool(halves);
        ranks = new Ranks(pooledHalves);
        if (pooledHalves.length == chains.length * chains[0].length) {
            sorted = ranks.sorted();
        } else {
            sorted = pool(chains);
            Arrays.sort(sorted);
        }
        informative = Moments.varies(chains);
        scores = informative ? reshape(ranks.normalScores()) : halves;
    }

    /** Returns the diagnostics of at least one chain of at least one draw. The arrays are kept, not copied. */
    public static Diagnostics of(double[]... chains) {
        if (chains.length == 0 || chains[0].length == 0) {
            throw new IllegalArgumentException("There are no draws");
        }
        for (double[] chain : chains) {
            if (chain.length != chains[0].length) {
                throw new IllegalArgumentException("The chains differ in length");
            }
        }
        return new Diagnostics(chains);
    }

    /** Returns the mean of all draws. */
    public double mean() {
        return Moments.mean(sorted);
    }

    /** Returns the standard deviation of all draws, with n - 1 below the line. */
    public double sd() {
        return Math.sqrt(Moments.variance(sorted));
    }

    /** Returns a quantile of all draws. */
    public double quantile(double probability) {
        return Quantiles.ofSorted(sorted, probability);
    }

    /** Returns the larger split R-hat of the normal scores of the draws and of their distances from the median. */
    public double rhat() {
        if (!informative) {
            return Double.NaN;
        }
        return Math.max(splitRhat(scores), splitRhat(reshape(ranks.foldedNormalScores(quantile(0.5)))));
    }

    /** Returns the effective sample size of the normal scores. */
    public double essBulk() {
        return informative ? EffectiveSize.of(scores) : Double.NaN;
    }

    /** Returns the smaller effective sample size of the 5% and 95% quantiles. */
    public double essTail() {
        return Math.min(essQuantile(TAIL), essQuantile(1 - TAIL));
    }

    /** Returns the effective sample size of the indicator that a draw is at most the given quantile. */
    public double essQuantile(double probability) {
        if (!informative) {
            return Double.NaN;
        }
        double threshold = quantile(probability);
        double[][] below = new double[halves.length][halves[0].length];
        for (int c = 0; c < halves.length; c++) {
            for (int i = 0; i < below[c].length; i++) {
                below[c][i] = halves[c][i] <= threshold ? 1 : 0;
            }
        }
        return EffectiveSize.of(below);
    }

    /** Returns the Monte Carlo standard error of the mean. */
    public double mcse() {
        return sd() / Math.sqrt(EffectiveSize.of(halves));
    }

    /** Returns the correlation of draws that lie {@code lag} apart, averaged over the chains. */
    public double autocorrelation(int lag) {
        Autocovariance covariance = new Autocovariance(chains);
        return covariance.at(lag) / covariance.at(0);
    }

    private static double splitRhat(double[][] halves) {
        if (!Moments.varies(halves)) {
            return Double.NaN;
        }
        int n = halves[0].length;
        double[] means = new double[halves.length];
        double within = 0;
        for (int c = 0; c < halves.length; c++) {
            means[c] = Moments.mean(halves[c]);
            within += Moments.variance(halves[c]) / halves.length;
        }
        return Math.sqrt((n * Moments.variance(means) / within + n - 1) / n);
    }

    /** Cuts each chain in two, so that a trend shows as disagreement. An odd chain loses its middle draw. */
    private static double[][] split(double[][] chains) {
        int n = chains[0].length;
        if (n == 1) {
            return chains;
        }
        double[][] halves = new double[2 * chains.length][];
        for (int c = 0; c < chains.length; c++) {
            halves[2 * c] = Arrays.copyOfRange(chains[c], 0, n / 2);
            halves[2 * c + 1] = Arrays.copyOfRange(chains[c], n - n / 2, n);
        }
        return halves;
    }

    private static double[] pool(double[][] chains) {
        int n = chains[0].length;
        double[] pooled = new double[chains.length * n];
        for (int c = 0; c < chains.length; c++) {
            System.arraycopy(chains[c], 0, pooled, c * n, n);
        }
        return pooled;
    }

    private double[][] reshape(double[] pooled) {
        int n = halves[0].length;
        double[][] shaped = new double[halves.length][];
        Arrays.setAll(shaped, c -> Arrays.copyOfRange(pooled, c * n, (c + 1) * n));
        return shaped;
    }
}
