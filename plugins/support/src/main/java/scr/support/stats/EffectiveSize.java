package scr.support.stats;

/** Effective sample size over several chains, by Geyer's initial monotone sequence. */
final class EffectiveSize {
    private EffectiveSize() {}

    static double of(double[][] chains) {
        int n = chains[0].length;
        if (n < 3 || !Moments.varies(chains)) {
            return Double.NaN;
        }
        Autocovariance covariance = new Autocovariance(chains);
        double within = covariance.at(0) * n / (n - 1);
        double total = within * (n - 1) / n + (chains.length > 1 ? varianceOfMeans(chains) : 0);

        int lag = 0;
        double even = 1;
        double pair = even + 1 - (within - covariance.at(1)) / total;
        double smallestPair = pair;
        double sum = 0;
        while (lag < n - 5 && pair > 0) {
            smallestPair = Math.min(smallestPair, pair);
            sum += smallestPair;
            lag += 2;
            even = 1 - (within - covariance.at(lag)) / total;
            pair = even + 1 - (within - covariance.at(lag + 1)) / total;
        }
        // The last even lag reduces the variance of the estimate for antithetic chains.
        double last = even > 0 || pair >= 0 ? even : 0;
        double time = lag == 0 ? 2 : 2 * sum - 1 + last;
        double draws = (double) chains.length * n;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    private static double varianceOfMeans(double[][] chains) {
        double[] means = new double[chains.length];
        for (int c = 0; c < means.length; c++) {
            means[c] = Moments.mean(chains[c]);
        }
        return Moments.variance(means);
    }
}
