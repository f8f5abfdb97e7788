package scr.plugin.detection;

import java.util.Arrays;

/**
 * The hazard as a short series, each of whose terms is a function of the baseline times one of the shape.
 *
 * <p>With Chebyshev's polynomials T<sub>m</sub>, -log(1 - p g) is the sum over m of 2 r<sup>m</sup> / m times
 * D<sub>m</sub>(g) = T<sub>m</sub>(2 g - 1) - T<sub>m</sub>(-1), where r = p / (1 + sqrt(1 - p))<sup>2</sup>. As r is
 * about p / 4, it needs far fewer terms than the power series. A rate's hazard is the first term, with r = lambda0 / 4.
 * So a sum over animals, or over visits, can be taken once for each term.
 */
final class HazardSeries {
    private static final int MOST_TERMS = 32;
    private static final double TOLERANCE = 1e-6;

    private HazardSeries() {}

    static double ratio(double baseline, boolean isRate) {
        double root = isRate ? 2 : 1 + Math.sqrt(1 - baseline);
        return baseline / (root * root);
    }

    /** Returns how many terms give every hazard to one part in a million; 0 if the baseline is too near 1. */
    static int terms(double largest, boolean isRate) {
        if (isRate) {
            return largest < Double.POSITIVE_INFINITY ? 1 : 0;
        }
        double r = ratio(largest, false);
        double power = 1;
        for (int terms = 1; terms <= MOST_TERMS; terms++) {
            power *= r;
            // The relative error is largest as g goes to 0, where |D| is 2 m^2 g.
            if ((terms + 1) * power <= TOLERANCE * (1 - r)) {
                return terms;
            }
        }
        return 0;
    }

    /** Writes r at each site of a layer, given the animal's factor of the baseline. */
    static void ratios(EqualHazardVisits layer, double scale, boolean isRate, double[] out) {
        double[] base = layer.base();
        if (layer.isFlat()) {
            Arrays.fill(out, ratio(scale, isRate));
        } else if (isRate || layer.holdsOdds()) {
            for (int j = 0; j < base.length; j++) {
                out[j] = ratio(layer.baseline(scale, j), isRate);
            }
        } else {
            // The same without a branch, which lets the compiler vectorise it.
            for (int j = 0; j < base.length; j++) {
                double root = 1 + Math.sqrt(1 - base[j]);
                out[j] = base[j] / (root * root);
            }
        }
    }
}
