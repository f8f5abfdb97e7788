package scr.plugin.heterogeneity;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import scr.api.model.Link;
import scr.api.model.Rate;

/**
 * Each group's log likelihood as a function of its value on the link scale, interpolated through four knots.
 *
 * <p>The four basis functions span the binomial and the Poisson log likelihood, so the curves hold far beyond the
 * knots. They only guide proposals.
 */
final class GroupLikelihoodInterpolant {
    static final int KNOTS = 4;

    /** A probability's knots stay where the basis functions differ enough to be told apart. */
    private static final double LOWEST = -6;

    private static final double HIGHEST = 1;

    private final Link link;
    private final double[][] values;

    /** The basis at the knots, beside the identity until elimination has turned that into the inverse. */
    private final double[][] system = new double[KNOTS][2 * KNOTS];

    private final double[] basis = new double[KNOTS];
    private double centre;
    private int followed;

    GroupLikelihoodInterpolant(Rate rate, int groups) {
        link = rate.link();
        values = new double[KNOTS][groups];
        moveTo(link.apply(rate.typical()));
    }

    double knot(int index) {
        return centre + index - (KNOTS - 1) / 2.0;
    }

    /** Returns the array that is to hold each group's log likelihood at a knot. */
    double[] values(int knot) {
        return values[knot];
    }

    /** Moves the knots towards the mixture's mean, less and less as warm-up goes on. */
    void follow(double low, double high, double weight) {
        double mean = link.apply((1 - weight) * link.inverse(low) + weight * link.inverse(high));
        if (Double.isFinite(mean)) {
            moveTo(centre + (mean - centre) / Math.sqrt(++followed));
        }
    }

    private void moveTo(double to) {
        centre = link == Link.IDENTITY || link == Link.LOG ? to : Math.max(LOWEST, Math.min(HIGHEST, to));
        for (int knot = 0; knot < KNOTS; knot++) {
            setBasis(knot(knot));
            for (int f = 0; f < KNOTS; f++) {
                system[f][knot] = basis[f];
                system[f][KNOTS + knot] = f == knot ? 1 : 0;
            }
        }
        for (int pivot = 0; pivot < KNOTS; pivot++) {
            double[] row = system[pivot];
            double scale = row[pivot];
            for (int k = 0; k < row.length; k++) {
                row[k] /= scale;
            }
            for (int other = 0; other < KNOTS; other++) {
                double share = other == pivot ? 0 : system[other][pivot];
                for (int k = 0; k < row.length; k++) {
                    system[other][k] -= share * row[k];
                }
            }
        }
    }

    private void setBasis(double eta) {
        double offset = eta - centre;
        boolean isProbability = link == Link.LOGIT || link == Link.CLOGLOG;
        basis[0] = 1;
        basis[1] = offset;
        basis[2] = isProbability ? link.logJacobian(eta) : offset * offset;
        basis[3] = isProbability ? link.inverse(eta) : link == Link.LOG ? Math.exp(offset) : offset * basis[2];
    }

    /** Writes each group's log likelihood at a value. */
    void interpolate(double eta, double[] out) {
        setBasis(eta);
        Arrays.fill(out, 0);
        for (int knot = 0; knot < KNOTS; knot++) {
            double weight = 0;
            for (int f = 0; f < KNOTS; f++) {
                weight += system[knot][KNOTS + f] * basis[f];
            }
            for (int k = 0; k < out.length; k++) {
                out[k] += weight * values[knot][k];
            }
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(centre);
        out.writeInt(followed);
    }

    void restore(DataInput in) throws IOException {
        moveTo(in.readDouble());
        followed = in.readInt();
    }
}
