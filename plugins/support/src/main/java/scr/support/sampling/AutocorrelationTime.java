package scr.support.sampling;

/**
 * A rough autocorrelation time from running sums, for a sampler that shares out its effort in warm-up.
 *
 * @since 0.2.0
 */
public final class AutocorrelationTime {
    /** Nearer to 1, the estimate would be mostly noise. */
    private static final double LARGEST_SHARE = 0.9;

    private AutocorrelationTime() {}

    /**
     * Returns about the time, in sweeps, of an AR(1) chain with these variances: batch x r / sqrt(1 - r), where r is
     * their ratio, or 0.9 if that is less. A chain that never moved gets the longest time.
     *
     * @param batch the sweeps in a batch
     * @param ofMeans the variance of the batches' means
     * @param ofValues the variance of the single values
     */
    public static double fromBatchMeans(int batch, double ofMeans, double ofValues) {
        double share = ofValues > 0 ? Math.max(0, Math.min(LARGEST_SHARE, ofMeans / ofValues)) : LARGEST_SHARE;
        return batch * share / Math.sqrt(1 - share);
    }
}
