package scr.support.stats;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution, quick enough for inner loops and accurate far into its tails.
 *
 * @since 0.2.0
 */
public final class StandardNormal {
    /** The constant log(2 pi). */
    public static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    private static final int TABLE_END = 8;
    private static final int KNOTS_PER_UNIT = 64;
    private static final int FRACTION_DEPTH = 8;

    /**
     * More slices than this many, narrower than this, are quicker by a series, which is then as accurate as the table.
     */
    private static final int MANY = 16;

    private static final double NARROW = 0.3;

    /** Wider than this around 0, an interval catches a plain draw more often than a uniform one is accepted. */
    private static final double WIDE = 2.5;

    /** Four coefficients of a cubic for each pair of knots, matching the tail and its slope at both. */
    private static final double[] CUBICS = cubics();

    private StandardNormal() {}

    /** Returns P(Z > z) for z >= 0, to within 1e-10 and one part in a million. */
    public static double tail(double z) {
        if (z < TABLE_END) {
            return tabulated(z);
        }
        double fraction = z;
        for (int k = FRACTION_DEPTH; k > 0; k--) {
            fraction = z + k / fraction;
        }
        return density(z) / fraction;
    }

    /** Returns the probability of the interval from a up to b. */
    public static double between(double a, double b) {
        if (a >= 0) {
            return tail(a) - tail(b);
        }
        if (b <= 0) {
            return tail(-b) - tail(-a);
        }
        return around(-a, b);
    }

    /** Returns the probability of the interval from {@code -below} up to {@code above}, neither being negative. */
    public static double around(double below, double above) {
        return 1 - tabulated(below) - tabulated(above);
    }

    /** Writes the probabilities of {@code n} adjoining intervals of one width, the first starting at {@code from}. */
    public static void slices(double from, double width, int n, double[] out) {
        if (width < NARROW && n > MANY && from > -TABLE_END && from + n * width < TABLE_END) {
            narrowSlices(from + width / 2, width, n, out);
            return;
        }
        double low = from;
        double lowTail = tail(Math.abs(low));
        for (int k = 0; k < n; k++) {
            double high = from + (k + 1) * width;
            double highTail = tail(Math.abs(high));
            out[k] = low < 0 && high > 0 ? 1 - lowTail - highTail : Math.abs(lowTail - highTail);
            low = high;
            lowTail = highTail;
        }
    }

    /** Expands the density around each middle to the sixth order, and steps it from one to the next by products. */
    private static void narrowSlices(double first, double width, int n, double[] out) {
        double h2 = width * width;
        double c3 = h2 * h2 * h2 / 322_560;
        double c2 = h2 * h2 / 1920 - 15 * c3;
        double c1 = h2 / 24 - h2 * h2 / 320 + 45 * c3;
        double c0 = 1 - h2 / 24 + h2 * h2 / 640 - 15 * c3;
        double mass = width * density(first);
        double ratio = Math.exp(-width * (first + width / 2));
        double shrink = Math.exp(-h2);
        double middle = first;
        for (int k = 0; k < n; k++) {
            double z2 = middle * middle;
            out[k] = mass * (c0 + z2 * (c1 + z2 * (c2 + z2 * c3)));
            mass *= ratio;
            ratio *= shrink;
            middle += width;
        }
    }

    /** Draws from the normal truncated to the interval from a up to b, by rejection (Robert 1995). */
    public static double truncated(double a, double b, RandomGenerator random) {
        if (a >= 0) {
            return inTail(a, b, random);
        }
        if (b <= 0) {
            return -inTail(-b, -a, random);
        }
        boolean wide = b - a > WIDE;
        while (true) {
            double z = wide ? random.nextGaussian() : a + (b - a) * random.nextDouble();
            if (wide ? z > a && z < b : 2 * random.nextExponential() > z * z) {
                return z;
            }
        }
    }

    private static double inTail(double a, double b, RandomGenerator random) {
        double rate = (a + Math.sqrt(a * a + 4)) / 2;
        double span = Math.expm1(-rate * (b - a));
        while (true) {
            double z = a - Math.log1p(span * random.nextDouble()) / rate;
            if (2 * random.nextExponential() > (z - rate) * (z - rate)) {
                return z;
            }
        }
    }

    private static double tabulated(double z) {
        double scaled = z * KNOTS_PER_UNIT;
        // The cubic past the last knot is 0, which spares a branch that no processor could predict.
        int knot = Math.min((int) scaled, TABLE_END * KNOTS_PER_UNIT);
        double u = scaled - knot;
        int k = 4 * knot;
        return CUBICS[k] + u * CUBICS[k + 1] + u * (u * (CUBICS[k + 2] + u * CUBICS[k + 3]));
    }

    private static double density(double z) {
        return Math.exp(-(z * z + LOG_TWO_PI) / 2);
    }

    private static double[] cubics() {
        int knots = TABLE_END * KNOTS_PER_UNIT;
        double step = 1.0 / KNOTS_PER_UNIT;
        double[] cubics = new double[4 * (knots + 1)];
        double left = 0.5;
        for (int k = 0; k < knots; k++) {
            double right = Erf.erfc((k + 1) * step / Math.sqrt(2)) / 2;
            double leftSlope = -step * density(k * step);
            double rightSlope = -step * density((k + 1) * step);
            cubics[4 * k] = left;
            cubics[4 * k + 1] = leftSlope;
            cubics[4 * k + 2] = 3 * (right - left) - 2 * leftSlope - rightSlope;
            cubics[4 * k + 3] = 2 * (left - right) + leftSlope + rightSlope;
            left = right;
        }
        return cubics;
    }
}
