package scr.plugin.integrated;

import scr.support.stats.StandardNormal;

/** The chance that a bivariate normal step from a centre ends in a square or round plot. */
final class Plots {
    /** Beyond this many SDs outside a plot the chance is under 2e-8, and is left out. */
    static final double REACH = 5.5;

    private static final double WIDEST_SERIES = 25;
    private static final double NEGLIGIBLE = 1e-16;

    private Plots() {}

    /** Returns the chance for a square; the offsets and half its side are in SDs. */
    static double square(double dx, double dy, double half) {
        return strip(Math.abs(dx), half) * strip(Math.abs(dy), half);
    }

    private static double strip(double offset, double half) {
        return Math.max(0, above(offset - half) - above(offset + half));
    }

    /** Returns the chance for a circle; the distance and its radius are in SDs. */
    static double circle(double distance, double radius) {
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

    private static double above(double z) {
        return z < 0 ? 1 - StandardNormal.tail(-z) : StandardNormal.tail(z);
    }
}
