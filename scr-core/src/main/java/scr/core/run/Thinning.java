package scr.core.run;

import scr.support.stats.Diagnostics;

/** Chooses how many sweeps to make per kept draw, from the autocorrelation in warm-up. */
final class Thinning {
    /** The share of the slowest quantity's ESS that thinning may cost. */
    private static final double LOSS = 0.04;

    private static final int MOST = 200;

    private Thinning() {}

    /** Returns the sweeps that the slowest quantity takes per effective draw. */
    static double autocorrelationTime(Draws warmup) {
        double longest = 1;
        for (int k = 0; k < warmup.columns().topLevel(); k++) {
            longest = Math.max(longest, time(warmup, k));
        }
        return longest;
    }

    /**
     * Keeping every k-th sweep lengthens an autocorrelation time by at most about (k - 1)(1 - rho_k). That bound is
     * met by white noise on top of a slow drift, as abundance often is, for which a fixed share of the time would lose
     * much more.
     */
    static int choose(Draws warmup) {
        double allowed = (1 + LOSS) * autocorrelationTime(warmup);
        int thin = Math.max(1, Math.min(MOST, warmup.length() / 16));
        for (int k = 0; k < warmup.columns().topLevel() && thin > 1; k++) {
            Diagnostics diagnostics = Diagnostics.of(warmup.column(k));
            double room = allowed - time(warmup, k);
            while (thin > 1 && (thin - 1) * (1 - diagnostics.autocorrelation(thin)) > room) {
                thin = thin * 7 / 8;
            }
        }
        return thin;
    }

    private static double time(Draws warmup, int column) {
        double ess = warmup.estimate(column).essBulk();
        return Double.isNaN(ess) ? 1 : (double) warmup.chains() * warmup.length() / ess;
    }
}
