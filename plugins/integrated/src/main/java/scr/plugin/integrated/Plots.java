package scr.plugin.integrated;

import org.apache.commons.math3.special.Erf;

/** The chance that a bivariate normal step from a centre ends in a square or round plot. */
final class Plots {
    /** Beyond this many SDs outside a plot the chance is under 2e-8, and is left out. */
    static final double REACH = 5.5;

    private static final int STEPS_PER_SD = 64;
    private static final int LAST = 9 * STEPS_PER_SD;
    private static final double WIDEST_SERIES = 25;
    private static final double NEGLIGIBLE = 1e-16;

    /** The normal's upper tail and its fall per step, from 0 to 9 SDs. */
    private final double[] tail = new double[LAST + 1];

    private final double[] fall = new double[LAST + 1];

    Plots() {
        for (int k = 0; k <= LAST; k++) {
            double z = (double) k / STEPS_PER_SD;
            tail[k] = Erf.erfc(z / Math.sqrt(2)) / 2;
            fall[k] = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / STEPS_PER_SD;
        }
    }

    /** Returns the chance for a square; the offsets and half its side are in SDs. */
    double square(double dx, double dy, double half) {
        return strip(Math.abs(dx), half) * strip(Math.abs(dy), half);
    }

    private double strip(double offset, double half) {
        return Math.max(0, above(offset - half) - above(offset + half));
    }

    /** Returns the chance for a circle; the distance and its radius are in SDs. */
    double circle(double distance, double radius) {
        if (radius > WIDEST_SERIES) {
            // The edge is nearly straight here, and the series would underflow.
            return above(distance - radius + 1 / (2 * radius));
        }
        // A noncentral chi-square with 2 degrees of freedom: P(Poisson(r^2 / 2) > Poisson(d^2 / 2)).
        double a = distance * distance / 2;
        double b = radius * radius / 2;
        double massA = Math.exp(-a);
        double massB = Math.exp(-b);
        double below = 0;
        double sum = 0;
        for (int k = 1; k <= b + 1 || massB > NEGLIGIBLE * b; k++) {
            below += massA;
            massB *= b / k;
            sum += massB * below;
            massA *= a / k;
        }
        return Math.min(1, sum);
    }

    /** Returns P(Z > z), by cubic Hermite interpolation. */
    private double above(double z) {
        double at = Math.abs(z) * STEPS_PER_SD;
        double upper = 0;
        if (at < LAST) {
            int k = (int) at;
            double u = at - k;
            double drop = tail[k] - tail[k + 1];
            upper = tail[k] - u * (drop + (1 - u) * ((1 - u) * (fall[k] - drop) + u * (drop - fall[k + 1])));
        }
        return z < 0 ? 1 - upper : upper;
    }
}
