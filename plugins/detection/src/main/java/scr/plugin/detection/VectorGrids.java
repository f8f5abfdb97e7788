package scr.plugin.detection;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link VectorArithmetic} over grids of nodes, under the same rules. Each takes whole blocks of columns.
 */
final class VectorGrids {
    private static final VectorSpecies<Double> LANES = VectorSpecies.of(
            double.class,
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize())));
    private static final int WIDTH = LANES.length();

    private final double[] lanes = new double[WIDTH];

    static boolean suits(int columns) {
        return columns % WIDTH == 0;
    }

    static void addProduct(
            double[] a,
            int aFrom,
            int aStride,
            double[] b,
            int bFrom,
            int bStride,
            int rows,
            int inner,
            int columns,
            double[] out) {
        int paired = rows > 1 ? columns / (2 * WIDTH) * 2 * WIDTH : 0;
        for (int i = 0; i < rows; i += 4) {
            // Past the end the last row stands in, and is written again with the same value.
            int last = Math.min(3, rows - 1 - i);
            for (int c = 0; c < paired; c += 2 * WIDTH) {
                addTwoColumns(
                        a,
                        aFrom + i * aStride,
                        aStride,
                        b,
                        bFrom + c,
                        bStride,
                        inner,
                        last,
                        out,
                        i * columns + c,
                        columns);
            }
            for (int c = paired; c < columns; c += WIDTH) {
                addColumn(
                        a,
                        aFrom + i * aStride,
                        aStride,
                        b,
                        bFrom + c,
                        bStride,
                        inner,
                        last,
                        out,
                        i * columns + c,
                        columns);
            }
        }
    }

    /** Takes four rows at a time, so that each vector of B is loaded once for four independent sums. */
    private static void addColumn(
            double[] a,
            int a0,
            int aStride,
            double[] b,
            int bFrom,
            int bStride,
            int inner,
            int last,
            double[] out,
            int o0,
            int stride) {
        int a1 = a0 + Math.min(1, last) * aStride;
        int a2 = a0 + Math.min(2, last) * aStride;
        int a3 = a0 + last * aStride;
        int o1 = o0 + Math.min(1, last) * stride;
        int o2 = o0 + Math.min(2, last) * stride;
        int o3 = o0 + last * stride;
        DoubleVector s0 = DoubleVector.fromArray(LANES, out, o0);
        DoubleVector s1 = DoubleVector.fromArray(LANES, out, o1);
        DoubleVector s2 = DoubleVector.fromArray(LANES, out, o2);
        DoubleVector s3 = DoubleVector.fromArray(LANES, out, o3);
        for (int k = 0; k < inner; k++) {
            DoubleVector v = DoubleVector.fromArray(LANES, b, bFrom + k * bStride);
            s0 = v.fma(DoubleVector.broadcast(LANES, a[a0 + k]), s0);
            s1 = v.fma(DoubleVector.broadcast(LANES, a[a1 + k]), s1);
            s2 = v.fma(DoubleVector.broadcast(LANES, a[a2 + k]), s2);
            s3 = v.fma(DoubleVector.broadcast(LANES, a[a3 + k]), s3);
        }
        s0.intoArray(out, o0);
        s1.intoArray(out, o1);
        s2.intoArray(out, o2);
        s3.intoArray(out, o3);
    }

    /** Does the same for two vectors of columns, which keeps both of the processor's multipliers busy. */
    private static void addTwoColumns(
            double[] a,
            int a0,
            int aStride,
            double[] b,
            int bFrom,
            int bStride,
            int inner,
            int last,
            double[] out,
            int o0,
            int stride) {
        int a1 = a0 + Math.min(1, last) * aStride;
        int a2 = a0 + Math.min(2, last) * aStride;
        int a3 = a0 + last * aStride;
        int o1 = o0 + Math.min(1, last) * stride;
        int o2 = o0 + Math.min(2, last) * stride;
        int o3 = o0 + last * stride;
        DoubleVector s0 = DoubleVector.fromArray(LANES, out, o0);
        DoubleVector t0 = DoubleVector.fromArray(LANES, out, o0 + WIDTH);
        DoubleVector s1 = DoubleVector.fromArray(LANES, out, o1);
        DoubleVector t1 = DoubleVector.fromArray(LANES, out, o1 + WIDTH);
        DoubleVector s2 = DoubleVector.fromArray(LANES, out, o2);
        DoubleVector t2 = DoubleVector.fromArray(LANES, out, o2 + WIDTH);
        DoubleVector s3 = DoubleVector.fromArray(LANES, out, o3);
        DoubleVector t3 = DoubleVector.fromArray(LANES, out, o3 + WIDTH);
        for (int k = 0; k < inner; k++) {
            DoubleVector v = DoubleVector.fromArray(LANES, b, bFrom + k * bStride);
            DoubleVector w = DoubleVector.fromArray(LANES, b, bFrom + k * bStride + WIDTH);
            DoubleVector f0 = DoubleVector.broadcast(LANES, a[a0 + k]);
            s0 = v.fma(f0, s0);
            t0 = w.fma(f0, t0);
            DoubleVector f1 = DoubleVector.broadcast(LANES, a[a1 + k]);
            s1 = v.fma(f1, s1);
            t1 = w.fma(f1, t1);
            DoubleVector f2 = DoubleVector.broadcast(LANES, a[a2 + k]);
            s2 = v.fma(f2, s2);
            t2 = w.fma(f2, t2);
            DoubleVector f3 = DoubleVector.broadcast(LANES, a[a3 + k]);
            s3 = v.fma(f3, s3);
            t3 = w.fma(f3, t3);
        }
        s0.intoArray(out, o0);
        t0.intoArray(out, o0 + WIDTH);
        s1.intoArray(out, o1);
        t1.intoArray(out, o1 + WIDTH);
        s2.intoArray(out, o2);
        t2.intoArray(out, o2 + WIDTH);
        s3.intoArray(out, o3);
        t3.intoArray(out, o3 + WIDTH);
    }

    static void addBlock(
            double scale,
            double[] source,
            int from,
            int stride,
            double[] target,
            int to,
            int targetStride,
            int rows,
            int columns) {
        DoubleVector factor = DoubleVector.broadcast(LANES, scale);
        for (int c = 0; c < columns; c += WIDTH) {
            for (int row = 0; row < rows; row++) {
                int at = to + row * targetStride + c;
                DoubleVector.fromArray(LANES, source, from + row * stride + c)
                        .fma(factor, DoubleVector.fromArray(LANES, target, at))
                        .intoArray(target, at);
            }
        }
    }

    static void multiplyBlock(
            double scale, double[] whole, int from, int stride, double[] values, double[] out, int rows, int columns) {
        DoubleVector factor = DoubleVector.broadcast(LANES, scale);
        for (int c = 0; c < columns; c += WIDTH) {
            for (int row = 0; row < rows; row++) {
                DoubleVector.fromArray(LANES, whole, from + row * stride + c)
                        .mul(factor)
                        .mul(DoubleVector.fromArray(LANES, values, row * columns + c))
                        .intoArray(out, row * columns + c);
            }
        }
    }

    /** Subtracts the largest value from each, stops at a floor, and returns that value. */
    double subtractLargest(double[] values, int n, double floor) {
        DoubleVector most = DoubleVector.broadcast(LANES, Double.NEGATIVE_INFINITY);
        // Each comparison waits for the one before, so the two halves are searched side by side.
        DoubleVector other = most;
        for (int k = 0; 2 * k < n; k += WIDTH) {
            DoubleVector v = DoubleVector.fromArray(LANES, values, k);
            DoubleVector w = DoubleVector.fromArray(LANES, values, n - WIDTH - k);
            most = most.blend(v, most.lt(v));
            other = other.blend(w, other.lt(w));
        }
        most.blend(other, most.lt(other)).intoArray(lanes, 0);
        double largest = lanes[0];
        for (int k = 1; k < WIDTH; k++) {
            largest = lanes[k] > largest ? lanes[k] : largest;
        }
        DoubleVector shift = DoubleVector.broadcast(LANES, largest);
        DoubleVector least = DoubleVector.broadcast(LANES, floor);
        for (int k = 0; k < n; k += WIDTH) {
            DoubleVector v = DoubleVector.fromArray(LANES, values, k).sub(shift);
            least.blend(v, least.lt(v)).intoArray(values, k);
        }
        return largest;
    }

    /** Writes the product, or else the sum, of each row's value and each column's. */
    static void outer(
            double[] byRow, int rows, double[] byColumn, int from, int columns, boolean product, double[] out) {
        for (int c = 0; c < columns; c += WIDTH) {
            DoubleVector v = DoubleVector.fromArray(LANES, byColumn, from + c);
            DoubleVector factor = DoubleVector.broadcast(LANES, product ? 1 : 0)
                    .fma(v, DoubleVector.broadcast(LANES, product ? 0 : 1));
            DoubleVector addend = v.mul(product ? 0 : 1);
            for (int row = 0; row < rows; row++) {
                factor.fma(DoubleVector.broadcast(LANES, byRow[row]), addend).intoArray(out, row * columns + c);
            }
        }
    }

    /** Replaces p by -log(1 - p) = 2 atanh(p / (2 - p)), from the series of the latter. */
    static void toModestHazards(double[] values, int n) {
        for (int k = 0; k < n; k += WIDTH) {
            DoubleVector p = DoubleVector.fromArray(LANES, values, k);
            DoubleVector s = p.div(p.fma(-1, 2));
            // The addend keeps powers of a tiny s from going subnormal.
            DoubleVector z = s.fma(s, s.broadcast(1e-30));
            DoubleVector z2 = z.mul(z);
            z.fma(2 / 15.0, 2 / 13.0)
                    .fma(z2, z.fma(2 / 11.0, 2 / 9.0))
                    .fma(z2.mul(z2), z.fma(2 / 7.0, 2 / 5.0).fma(z2, z.fma(2 / 3.0, 2)))
                    .mul(s)
                    .intoArray(values, k);
        }
    }
}
