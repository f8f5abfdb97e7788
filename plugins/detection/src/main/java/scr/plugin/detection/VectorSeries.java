package scr.plugin.detection;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The loops of {@link VectorArithmetic} over the terms of a {@link HazardSeries}, under the same rules. */
final class VectorSeries {
    private static final VectorSpecies<Double> LANES = VectorSpecies.of(
            double.class,
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize())));
    private static final int WIDTH = LANES.length();

    private VectorSeries() {}

    static void addTerms(double[] g, int[] blocks, int n, int terms, double[][] sums) {
        for (int k = 0; k < n * Arithmetic.BLOCK; k += WIDTH) {
            int j = Arithmetic.site(blocks, k);
            DoubleVector v = DoubleVector.fromArray(LANES, g, k);
            DoubleVector twice = v.fma(4, -2);
            DoubleVector before = DoubleVector.zero(LANES);
            DoubleVector term = v.add(v);
            for (int m = 0; m < terms; m++) {
                DoubleVector.fromArray(LANES, sums[m], j).add(term).intoArray(sums[m], j);
                DoubleVector next = twice.fma(term, v.mul(8 * (m & 1) - 4).sub(before));
                before = term;
                term = next;
            }
        }
    }

    /** Writes the sum of each lane. */
    static void weighTerms(double[] g, int[] blocks, int n, int terms, double[][] weights, double[] lanes) {
        // The sums wait in the array, since a vector carried through two nested loops is allocated.
        Arrays.fill(lanes, 0);
        for (int k = 0; k < n * Arithmetic.BLOCK; k += WIDTH) {
            int j = Arithmetic.site(blocks, k);
            DoubleVector v = DoubleVector.fromArray(LANES, g, k);
            DoubleVector twice = v.fma(4, -2);
            DoubleVector before = DoubleVector.zero(LANES);
            DoubleVector term = v.add(v);
            DoubleVector sums = DoubleVector.zero(LANES);
            for (int m = 0; m < terms; m++) {
                sums = DoubleVector.fromArray(LANES, weights[m], j).fma(term, sums);
                DoubleVector next = twice.fma(term, v.mul(8 * (m & 1) - 4).sub(before));
                before = term;
                term = next;
            }
            DoubleVector.fromArray(LANES, lanes, 0).add(sums).intoArray(lanes, 0);
        }
    }
}
