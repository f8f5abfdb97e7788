package scr.plugin.splines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;

/** The places at which one or two covariates are seen, standardised, and knots spread among them. */
final class KnotLayout {
    /** More places than this change neither the knots nor the scaling enough to matter. */
    private static final int MOST_PLACES = 4000;

    private static final double GOLDEN_SECTION = 0.6180339887498949;
    private static final int LLOYD_STEPS = 15;

    private final double[] means;
    private final double[] scales;
    private final double[][] places;
    private final double[][] distinct;

    /** Takes each covariate's values. Lists of unequal length do not belong together row by row, and are crossed. */
    KnotLayout(List<double[]> values, boolean isotropic) {
        means = values.stream().mapToDouble(StatUtils::mean).toArray();
        scales = values.stream()
                .mapToDouble(each -> Math.sqrt(StatUtils.populationVariance(each)))
                .map(sd -> sd > 0 ? sd : 1)
                .toArray();
        if (isotropic) {
            Arrays.fill(scales, Math.sqrt(StatUtils.sumSq(scales) / scales.length));
        }
        double[] first = values.get(0);
        double[] last = values.get(values.size() - 1);
        boolean paired = first.length == last.length && (values.size() == 1 || !isSorted(first) || !isSorted(last));
        int count = paired ? Math.min(MOST_PLACES, first.length) : MOST_PLACES;
        places = new double[count][];
        for (int i = 0; i < count; i++) {
            // An irrational stride cannot fall in step with the rows of a grid.
            double share = i * GOLDEN_SECTION % 1;
            int row = !paired
                    ? (int) ((long) i * first.length / count)
                    : count == first.length ? i : (int) (share * first.length);
            places[i] = standardise(new double[] {first[row], last[paired ? row : (int) (share * last.length)]});
        }
        TreeSet<double[]> unique = new TreeSet<>(Arrays::compare);
        unique.addAll(Arrays.asList(places));
        distinct = unique.toArray(new double[0][]);
    }

    /** Typical values come sorted, and pairing two such lists would put them on a line. */
    private static boolean isSorted(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i]);
    }

    int dimension() {
        return means.length;
    }

    int distinct() {
        return distinct.length;
    }

    double[][] places() {
        return places;
    }

    /** Returns whether two covariates are a linear function of each other. */
    boolean isCollinear() {
        return dimension() == 2
                && !(Math.abs(new PearsonsCorrelation(places)
                                .getCorrelationMatrix()
                                .getEntry(0, 1))
                        < 1 - 1e-6);
    }

    double[] standardise(double[] x) {
        return IntStream.range(0, means.length)
                .mapToDouble(k -> (x[k] - means[k]) / scales[k])
                .toArray();
    }

    /**
     * Returns knots: on a line, quantiles of the distinct values; in the plane, the centres of k-means, started from
     * far-apart places.
     */
    double[][] knots(int count) {
        if (dimension() == 1) {
            return IntStream.range(0, count)
                    .mapToObj(k -> distinct[k * (distinct.length - 1) / (count - 1)])
                    .toArray(double[][]::new);
        }
        List<double[]> knots = new ArrayList<>(List.<double[]>of(distinct[0]));
        while (knots.size() < count) {
            knots.add(Collections.max(
                    Arrays.asList(distinct),
                    Comparator.comparingDouble(place -> MathArrays.distance(place, knots.get(nearest(knots, place))))));
        }
        for (int step = 0; step < LLOYD_STEPS; step++) {
            double[][] sums = new double[count][3];
            for (double[] place : distinct) {
                double[] sum = sums[nearest(knots, place)];
                sum[0] += place[0];
                sum[1] += place[1];
                sum[2]++;
            }
            for (int k = 0; k < count; k++) {
                if (sums[k][2] > 0) {
                    knots.set(k, new double[] {sums[k][0] / sums[k][2], sums[k][1] / sums[k][2]});
                }
            }
        }
        return knots.toArray(new double[0][]);
    }

    private static int nearest(List<double[]> knots, double[] place) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < knots.size(); k++) {
            double distance = MathArrays.distance(place, knots.get(k));
            if (distance < least) {
                least = distance;
                best = k;
            }
        }
        return best;
    }
}
