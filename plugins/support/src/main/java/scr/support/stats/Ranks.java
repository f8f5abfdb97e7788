package scr.support.stats;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** Normal scores, Phi^-1((rank - 3/8) / (n + 1/4)), with tied values sharing their mean rank. */
final class Ranks {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final int[] order;
    private final double[] sorted;

    Ranks(double[] values) {
        order = order(values);
        sorted = new double[values.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = values[order[i]];
        }
    }

    double[] sorted() {
        return sorted;
    }

    double[] normalScores() {
        return scores(sorted, order);
    }

    /** Returns the scores of |value - centre|. Merging outwards from the centre saves a second sort. */
    double[] foldedNormalScores(double centre) {
        int n = sorted.length;
        int above = 0;
        while (above < n && sorted[above] < centre) {
            above++;
        }
        int below = above - 1;
        double[] distances = new double[n];
        int[] positions = new int[n];
        for (int i = 0; i < n; i++) {
            boolean down = above == n || (below >= 0 && centre - sorted[below] < sorted[above] - centre);
            int next = down ? below-- : above++;
            distances[i] = Math.abs(sorted[next] - centre);
            positions[i] = order[next];
        }
        return scores(distances, positions);
    }

    private static double[] scores(double[] ascending, int[] positions) {
        int n = ascending.length;
        double[] scores = new double[n];
        int first = 0;
        while (first < n) {
            int end = first + 1;
            while (end < n && ascending[end] == ascending[first]) {
                end++;
            }
            double rank = (first + 1 + end) / 2.0;
            double score = Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (n + 0.25) - 1);
            for (; first < end; first++) {
                scores[positions[first]] = score;
            }
        }
        return scores;
    }

    /** Returns the positions in ascending order of value, by a radix sort: the JDK sorts no indices unboxed. */
    private static int[] order(double[] values) {
        int n = values.length;
        long[] keys = new long[n];
        int[] from = new int[n];
        for (int i = 0; i < n; i++) {
            long bits = Double.doubleToLongBits(values[i]);
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
            from[i] = i;
        }
        int[] to = new int[n];
        int[] starts = new int[DIGIT_MASK + 2];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            distribute(keys, shift, starts, from, to);
            int[] swap = from;
            from = to;
            to = swap;
        }
        return from;
    }

    private static void distribute(long[] keys, int shift, int[] starts, int[] from, int[] to) {
        Arrays.fill(starts, 0);
        for (long key : keys) {
            starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int position : from) {
            to[starts[(int) (keys[position] >>> shift) & DIGIT_MASK]++] = position;
        }
    }
}
