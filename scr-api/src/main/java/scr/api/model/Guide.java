package scr.api.model;

/**
 * A circular normal approximation to where a centre lies, built as a product of normal kernels, each added by
 * {@link #pull}.
 *
 * @since 0.1.0
 */
public final class Guide {
    private double precision;
    private double sumX;
    private double sumY;

    /** Creates a guide with no pull. */
    public Guide() {}

    /** Forgets every pull. */
    public void clear() {
        precision = 0;
        sumX = 0;
        sumY = 0;
    }

    /** Multiplies by exp(-{@code weight} |s - (x, y)|<sup>2</sup> / 2). */
    public void pull(double x, double y, double weight) {
        precision += weight;
        sumX += weight * x;
        sumY += weight * y;
    }

    /** Returns 1 / variance along one axis; 0 with no pull. */
    public double precision() {
        return precision;
    }

    /** Returns the mean's x. */
    public double x() {
        return sumX / precision;
    }

    /** Returns the mean's y. */
    public double y() {
        return sumY / precision;
    }
}
