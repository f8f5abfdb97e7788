package scr.support.stats;

/**
 * Sample quantiles by linear interpolation between order statistics: R's default, type 7.
 *
 * @since 0.2.0
 */
public final class Quantiles {
    private Quantiles() {}

    /** Returns the quantile of values in ascending order. */
    public static double ofSorted(double[] sorted, double probability) {
        double position = 1 + (sorted.length - 1) * probability; // From 1, to round as R does.
        int lower = (int) position;
        double fraction = position - lower;
        if (fraction == 0 || sorted[lower] == sorted[lower - 1]) {
            return sorted[lower - 1];
        }
        return (1 - fraction) * sorted[lower - 1] + fraction * sorted[lower];
    }
}
