package scr.api.result;

/**
 * An estimate with its central 95% interval, at one place along an axis.
 *
 * @param label the place's name, such as a session or a level; empty on a continuous axis
 * @param x the place
 * @param centre the mean
 * @param lower the 2.5% quantile
 * @param upper the 97.5% quantile
 * @since 0.1.0
 */
public record Band(String label, double x, double centre, double lower, double upper) {
    /** Returns a quantity's posterior at a place. */
    public static Band of(String label, double x, Estimate estimate) {
        return new Band(label, x, estimate.mean(), estimate.lower(), estimate.upper());
    }
}
