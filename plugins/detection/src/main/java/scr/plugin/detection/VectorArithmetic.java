package scr.plugin.detection;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import scr.api.model.NodeGrid;

/**
 * The arithmetic on the Vector API.
 *
 * <p>It has its own polynomials for exp and log, and adds lanes in a fixed order: the JDK's versions give different
 * last bits before and after compilation, so a seed would not fix the draws. No vector is passed between methods, since
 * one that the compiler fails to inline allocates. For the same reason the launcher has each of these methods compiled
 * on its own: within a large caller the compiler runs out of room to inline. A vector that was reinterpreted, or summed
 * in a loop, is cast to its exact class, which the compiler would otherwise know only if it had happened to profile the
 * call.
 */
final class VectorArithmetic implements Arithmetic {
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize()));
    private static final VectorSpecies<Double> LANES = VectorSpecies.of(double.class, SHAPE);
    private static final int WIDTH = LANES.length();
    private static final Class<? extends DoubleVector> DOUBLES =
            LANES.vectorType().asSubclass(DoubleVector.class);
    private static final Class<? extends LongVector> LONGS =
            LANES.withLanes(long.class).vectorType().asSubclass(LongVector.class);
    private static final double LN2 = 0.6931471805599453;
    private static final double LOG2E = 1.4426950408889634;
    /** Adding this rounds to a whole number, which is then found in the low bits. */
    private static final double ROUND = 0x1.8p52;

    private static final long SQRT_HALF_BITS = 0x3FE6A09E667F3BCDL;
    private static final int MANTISSA = 52;

    private final double[] lanes = new double[WIDTH];
    private final VectorFloats floats = new VectorFloats();
    private final VectorGrids grids = new VectorGrids();
    private double[] scratch = {};
    private double[] copies = {};

    /** Returns whether the processor has wide vectors and fused multiply-add, which is very slow when emulated. */
    static boolean isFast() {
        return (WIDTH >= 4 || (WIDTH == 2 && "aarch64".equals(System.getProperty("os.arch"))))
                && FusedMultiplyAdd.isAvailable();
    }

    @Override
    public void exp(double[] values, int n) {
        int k = 0;
        for (; k <= n - WIDTH; k += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(LANES, values, k);
            x = x.blend(-708, x.lt(-708)).blend(709, x.compare(VectorOperators.GT, 709));
            DoubleVector whole = x.fma(LOG2E, ROUND);
            DoubleVector r = whole.sub(ROUND).fma(x.broadcast(-LN2), x);
            // Taylor's polynomial in Estrin's form: the length of the chain of dependent steps sets the speed.
            DoubleVector r2 = r.mul(r);
            DoubleVector r4 = r2.mul(r2);
            DoubleVector low = r.fma(1 / 6.0, 0.5).fma(r2, r.add(1));
            DoubleVector middle = r.fma(1 / 5040.0, 1 / 720.0).fma(r2, r.fma(1 / 120.0, 1 / 24.0));
            DoubleVector mantissa = r2.fma(r.broadcast(1 / 3628800.0), r.fma(1 / 362880.0, 1 / 40320.0))
                    .fma(r4, middle)
                    .fma(r4, low);
            LongVector exponent = LONGS.cast(whole.reinterpretAsLongs()).lanewise(VectorOperators.LSHL, MANTISSA);
            DOUBLES.cast(exponent.add(LONGS.cast(mantissa.reinterpretAsLongs())).reinterpretAsDoubles())
                    .intoArray(values, k);
        }
        for (; k < n; k++) {
            values[k] = ScalarArithmetic.exp(values[k]);
        }
    }

    @Override
    public void log(double[] values, int n) {
        int k = 0;
        for (; k <= n - WIDTH; k += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(LANES, values, k);
            LongVector bits = LONGS.cast(x.blend(1e-307, x.lt(1e-307)).reinterpretAsLongs());
            // x = 2^e m with m between sqrt(1/2) and sqrt(2); log m = 2 atanh((m - 1) / (m + 1)).
            LongVector e = bits.sub(SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, MANTISSA);
            DoubleVector m = DOUBLES.cast(
                    bits.sub(e.lanewise(VectorOperators.LSHL, MANTISSA)).reinterpretAsDoubles());
            DoubleVector s = m.sub(1).div(m.add(1));
            DoubleVector z = s.mul(s);
            DoubleVector power = DOUBLES.cast(
                            e.add(Double.doubleToRawLongBits(ROUND)).reinterpretAsDoubles())
                    .sub(ROUND);
            DoubleVector z2 = z.mul(z);
            z.fma(2 / 15.0, 2 / 13.0)
                    .fma(z2, z.fma(2 / 11.0, 2 / 9.0))
                    .fma(z2.mul(z2), z.fma(2 / 7.0, 2 / 5.0).fma(z2, z.fma(2 / 3.0, 2)))
                    .fma(s, power.mul(LN2))
                    .intoArray(values, k);
        }
        for (; k < n; k++) {
            values[k] = ScalarArithmetic.log(values[k]);
        }
    }

    @Override
    public double dot(double[] a, int aFrom, double[] b, int bFrom, int n) {
        DoubleVector sums = DoubleVector.zero(LANES);
        // A second sum lets the next multiplication start before the last has finished.
        DoubleVector others = DoubleVector.zero(LANES);
        int k = 0;
        for (; k <= n - 2 * WIDTH; k += 2 * WIDTH) {
            sums = DoubleVector.fromArray(LANES, a, aFrom + k).fma(DoubleVector.fromArray(LANES, b, bFrom + k), sums);
            others = DoubleVector.fromArray(LANES, a, aFrom + k + WIDTH)
                    .fma(DoubleVector.fromArray(LANES, b, bFrom + k + WIDTH), others);
        }
        for (; k <= n - WIDTH; k += WIDTH) {
            sums = DoubleVector.fromArray(LANES, a, aFrom + k).fma(DoubleVector.fromArray(LANES, b, bFrom + k), sums);
        }
        DOUBLES.cast(sums).add(DOUBLES.cast(others)).intoArray(lanes, 0);
        double sum = sumOfLanes();
        for (; k < n; k++) {
            sum += a[aFrom + k] * b[bFrom + k];
        }
        return sum;
    }

    @Override
    public void add(double scale, double[] source, int sourceFrom, double[] target, int targetFrom, int n) {
        DoubleVector factor = DoubleVector.broadcast(LANES, scale);
        int k = 0;
        for (; k <= n - WIDTH; k += WIDTH) {
            DoubleVector.fromArray(LANES, source, sourceFrom + k)
                    .fma(factor, DoubleVector.fromArray(LANES, target, targetFrom + k))
                    .intoArray(target, targetFrom + k);
        }
        for (; k < n; k++) {
            target[targetFrom + k] += scale * source[sourceFrom + k];
        }
    }

    @Override
    public void distances(double x, double y, double[] xs, double[] ys, int n, double[] out) {
        int k = 0;
        for (; k <= n - WIDTH; k += WIDTH) {
            DoubleVector dx = DoubleVector.fromArray(LANES, xs, k).sub(x);
            DoubleVector dy = DoubleVector.fromArray(LANES, ys, k).sub(y);
            dx.fma(dx, dy.mul(dy)).sqrt().intoArray(out, k);
        }
        for (; k < n; k++) {
            out[k] = Math.sqrt((xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y));
        }
    }

    @Override
    public double sumLogHit(double[] hazards, double[] weights, int n) {
        // Padding the last vector is quicker than a scalar tail.
        int padded = (n + WIDTH - 1) / WIDTH * WIDTH;
        double[] hits = scratch(padded);
        if (copies.length < padded) {
            copies = new double[hits.length];
        }
        System.arraycopy(hazards, 0, copies, 0, n);
        for (int k = 0; k < padded; k++) {
            hits[k] = -copies[k];
        }
        exp(hits, padded);
        complement(hits, copies, padded);
        log(hits, padded);
        return dot(hits, 0, weights, 0, n);
    }

    /** Replaces exp(-h) by 1 - exp(-h), from a series where the difference would cancel. */
    private static void complement(double[] misses, double[] hazards, int n) {
        for (int k = 0; k < n; k += WIDTH) {
            DoubleVector h = DoubleVector.fromArray(LANES, hazards, k);
            h = h.blend(1e-300, h.lt(1e-300));
            DoubleVector series = h.fma(-1 / 24.0, 1 / 6.0)
                    .fma(h, h.broadcast(-0.5))
                    .fma(h, h.broadcast(1.0))
                    .mul(h);
            DoubleVector.fromArray(LANES, misses, k)
                    .fma(-1, 1)
                    .blend(series, h.lt(1e-3))
                    .intoArray(misses, k);
        }
    }

    @Override
    public void gather(double[] source, int[] blocks, int n, double[] out) {
        for (int k = 0; k < n * BLOCK; k += WIDTH) {
            DoubleVector.fromArray(LANES, source, Arithmetic.site(blocks, k)).intoArray(out, k);
        }
    }

    @Override
    public void squares(DetectorIndex layout, int[] blocks, int n, double x, double y, double a, double[] out) {
        double[] xs = layout.xs();
        double[] ys = layout.ys();
        for (int k = 0; k < n * BLOCK; k += WIDTH) {
            int j = Arithmetic.site(blocks, k);
            DoubleVector dx = DoubleVector.fromArray(LANES, xs, j).sub(x);
            DoubleVector dy = DoubleVector.fromArray(LANES, ys, j).sub(y);
            dx.fma(dx, dy.mul(dy)).mul(a).intoArray(out, k);
        }
    }

    @Override
    public double missProduct(
            DetectorIndex layout, float[] base, int[] blocks, int n, double x, double y, double a, double scale) {
        return floats.missProduct(layout, base, blocks, n, x, y, a, scale);
    }

    @Override
    public void bell(DetectorIndex layout, int[] blocks, int n, double x, double y, double a, double[] out) {
        floats.bell(layout, blocks, n, x, y, a);
        floats.widen(n, out);
    }

    @Override
    public void stretched(
            DetectorIndex layout, int[] blocks, int n, double x, double y, double sigma, double kappa, double[] out) {
        floats.stretched(layout, blocks, n, x, y, sigma, kappa);
        floats.widen(n, out);
    }

    @Override
    public void bellHazards(
            DetectorIndex layout,
            float[] base,
            int[] blocks,
            int n,
            double x,
            double y,
            double a,
            double scale,
            double[] out) {
        floats.bell(layout, blocks, n, x, y, a);
        floats.toHazards(base, blocks, n, (float) scale, false);
        floats.widen(n, out);
    }

    @Override
    public double bellHazard(EqualHazardVisits layer, int[] blocks, int n, double x, double y, double a, double scale) {
        floats.bell(layer.layout(), blocks, n, x, y, a);
        floats.toHazards(layer.floatBase(), blocks, n, (float) scale, layer.holdsOdds());
        return floats.weigh(layer.floatEffort(), blocks, n);
    }

    @Override
    public void scale(double[] g, double[] base, int[] blocks, int n, double scale, double[] out) {
        for (int k = 0; k < n * BLOCK; k += WIDTH) {
            DoubleVector.fromArray(LANES, base, Arithmetic.site(blocks, k))
                    .mul(scale)
                    .mul(DoubleVector.fromArray(LANES, g, k))
                    .intoArray(out, k);
        }
    }

    @Override
    public void scaleOdds(double[] g, double[] odds, int[] blocks, int n, double scale, double[] out) {
        for (int k = 0; k < n * BLOCK; k += WIDTH) {
            DoubleVector v = DoubleVector.fromArray(LANES, odds, Arithmetic.site(blocks, k))
                    .mul(scale);
            v.mul(DoubleVector.fromArray(LANES, g, k)).div(v.add(1)).intoArray(out, k);
        }
    }

    @Override
    public void toHazards(double[] values, int n) {
        double[] logs = scratch(n);
        splitMisses(values, logs, n);
        log(logs, n);
        add(-1, logs, 0, values, 0, n);
    }

    @Override
    public void toModestHazards(double[] values, int n) {
        VectorGrids.toModestHazards(values, n);
    }

    private static void splitMisses(double[] values, double[] logs, int n) {
        for (int k = 0; k < n; k += WIDTH) {
            DoubleVector p = DoubleVector.fromArray(LANES, values, k);
            p = p.blend(NEARLY_ONE, p.compare(VectorOperators.GT, NEARLY_ONE));
            DoubleVector miss = p.fma(-1, 1);
            miss.intoArray(logs, k);
            // What rounding took from 1 - p is the whole hazard of a distant detector.
            miss.sub(1).add(p).intoArray(values, k);
        }
    }

    @Override
    public double weigh(double[] values, double[] weights, int[] blocks, int n) {
        DoubleVector sums = DoubleVector.zero(LANES);
        for (int k = 0; k < n * BLOCK; k += WIDTH) {
            sums = DoubleVector.fromArray(LANES, values, k)
                    .fma(DoubleVector.fromArray(LANES, weights, Arithmetic.site(blocks, k)), sums);
        }
        DOUBLES.cast(sums).intoArray(lanes, 0);
        return sumOfLanes();
    }

    @Override
    public void addProduct(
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
        if (VectorGrids.suits(columns)) {
            VectorGrids.addProduct(a, aFrom, aStride, b, bFrom, bStride, rows, inner, columns, out);
        } else {
            Arithmetic.super.addProduct(a, aFrom, aStride, b, bFrom, bStride, rows, inner, columns, out);
        }
    }

    @Override
    public void addBlock(
            double scale,
            double[] source,
            int from,
            int stride,
            double[] target,
            int to,
            int targetStride,
            int rows,
            int columns) {
        if (VectorGrids.suits(columns)) {
            VectorGrids.addBlock(scale, source, from, stride, target, to, targetStride, rows, columns);
        } else {
            Arithmetic.super.addBlock(scale, source, from, stride, target, to, targetStride, rows, columns);
        }
    }

    @Override
    public void multiplyWindow(double scale, double[] whole, NodeGrid window, double[] values, double[] out) {
        if (VectorGrids.suits(window.columns())) {
            VectorGrids.multiplyBlock(
                    scale,
                    whole,
                    window.node(0, 0),
                    window.whole().columns(),
                    values,
                    out,
                    window.rows(),
                    window.columns());
        } else {
            Arithmetic.super.multiplyWindow(scale, whole, window, values, out);
        }
    }

    @Override
    public double expFromLargest(double[] logs, int n, double floor) {
        if (!VectorGrids.suits(n)) {
            return Arithmetic.super.expFromLargest(logs, n, floor);
        }
        double largest = grids.subtractLargest(logs, n, floor);
        exp(logs, n);
        return largest;
    }

    @Override
    public void outer(
            double[] byRow, int rows, double[] byColumn, int from, int columns, boolean product, double[] out) {
        if (VectorGrids.suits(columns)) {
            VectorGrids.outer(byRow, rows, byColumn, from, columns, product, out);
        } else {
            Arithmetic.super.outer(byRow, rows, byColumn, from, columns, product, out);
        }
    }

    @Override
    public void addTerms(double[] g, int[] blocks, int n, int terms, double[][] sums) {
        VectorSeries.addTerms(g, blocks, n, terms, sums);
    }

    @Override
    public double weighTerms(double[] g, int[] blocks, int n, int terms, double[][] weights) {
        VectorSeries.weighTerms(g, blocks, n, terms, weights, lanes);
        return sumOfLanes();
    }

    private double sumOfLanes() {
        double even = 0;
        double odd = 0;
        for (int k = 0; k < WIDTH; k += 2) {
            even += lanes[k];
            odd += lanes[k + 1];
        }
        return even + odd;
    }

    private double[] scratch(int n) {
        if (scratch.length < n) {
            scratch = new double[2 * n];
        }
        return scratch;
    }
}
