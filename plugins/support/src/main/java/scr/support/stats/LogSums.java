package scr.support.stats;

/**
 * Sums of numbers that are held as their logs.
 *
 * @since 0.2.0
 */
public final class LogSums {
    private LogSums() {}

    /** Returns the log of the sum of the values' exponentials; -infinity if there are none. */
    public static double of(double... logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        if (Double.isInfinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        return largest + Math.log(sum);
    }
}
