package scr.plugin.detection;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The loops of {@link VectorArithmetic} that work in single precision, under the same rules. */
final class VectorFloats {
    private static final VectorSpecies<Float> LANES = VectorSpecies.of(
            float.class,
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize())));
    private static final int WIDTH = LANES.length();
    private static final Class<? extends FloatVector> FLOATS =
            LANES.vectorType().asSubclass(FloatVector.class);
    private static final Class<? extends IntVector> INTS =
            LANES.withLanes(int.class).vectorType().asSubclass(IntVector.class);
    private static final double LOG2E = 1.4426950408889634;

    /** Adding this rounds to a whole number, which is then found in the low bits. */
    private static final float ROUND = 0x1.8p23f;

    private static final int MANTISSA = 23;
    private static final int BIAS = 127;
    private static final int SQRT_HALF_BITS = 0x3F3504F3;

    /** Shapes stop falling at about 2 to minus this power, well short of the slow subnormal numbers. */
    private static final float DEEPEST = 60;

    // The minimax polynomial of 2^r from -1/2 to 1/2; its relative error is under 1e-7.
    private static final float C0 = 1.0000001f;
    private static final float C1 = 0.69314694f;
    private static final float C2 = 0.2402212f;
    private static final float C3 = 0.055507135f;
    private static final float C4 = 0.009675541f;
    private static final float C5 = 0.001327646f;

    private final float[] lanes = new float[WIDTH];
    private float[] values = {};

    double missProduct(
            DetectorIndex layout, float[] base, int[] blocks, int n, double x, double y, double a, double scale) {
        float[] xs = layout.floatXs();
        float[] ys = layout.floatYs();
        float centreX = (float) (x - layout.middleX());
        float centreY = (float) (y - layout.middleY());
        float rate = (float) (a * LOG2E);
        // Positive floats are ordered as their bits are, and the integer minimum is the quicker.
        int furthest = Float.floatToRawIntBits(-DEEPEST / rate);
        FloatVector slope = FloatVector.broadcast(LANES, rate);
        FloatVector round = FloatVector.broadcast(LANES, ROUND);
        FloatVector products = FloatVector.broadcast(LANES, 1);
        float minus = (float) -scale;
        for (int k = 0; k < n * Arithmetic.BLOCK; k += WIDTH) {
            int j = Arithmetic.site(blocks, k);
            FloatVector dx = FloatVector.fromArray(LANES, xs, j).sub(centreX);
            FloatVector dy = FloatVector.fromArray(LANES, ys, j).sub(centreY);
            FloatVector square = FLOATS.cast(INTS.cast(dx.fma(dx, dy.mul(dy)).reinterpretAsInts())
                    .min(furthest)
                    .reinterpretAsFloats());
            FloatVector whole = square.fma(slope, round);
            FloatVector r = square.fma(slope, round.sub(whole));
            FloatVector mantissa = r.fma(C5, C4)
                    .fma(r, r.broadcast(C3))
                    .fma(r, r.broadcast(C2))
                    .fma(r, r.broadcast(C1))
                    .fma(r, r.broadcast(C0));
            IntVector exponent = INTS.cast(whole.reinterpretAsInts()).lanewise(VectorOperators.LSHL, MANTISSA);
            products = FLOATS.cast(exponent.add(INTS.cast(mantissa.reinterpretAsInts()))
                            .reinterpretAsFloats())
                    .mul(FloatVector.fromArray(LANES, base, j).mul(minus))
                    .fma(products, products);
        }
        FLOATS.cast(products).intoArray(lanes, 0);
        double product = 1;
        for (int k = 0; k < WIDTH; k += 4) {
            product *= (lanes[k] * lanes[k + 1]) * (lanes[k + 2] * lanes[k + 3]);
        }
        return product;
    }

    /** Holds exp(a d^2) at the blocks' detectors. */
    void bell(DetectorIndex layout, int[] blocks, int n, double x, double y, double a) {
        squares(layout, blocks, n, x, y, (float) (-a * LOG2E), 0, Float.floatToRawIntBits(DEEPEST));
        powersOfTwo(-1, n * Arithmetic.BLOCK);
    }

    /** Holds exp(-(d / sigma)^kappa) at the blocks' detectors. */
    void stretched(DetectorIndex layout, int[] blocks, int n, double x, double y, double sigma, double kappa) {
        // A float's bits are close to its logarithm. These bounds keep (d / sigma)^kappa from 2^-100 to about 50.
        int least = (int) ((BIAS - Math.min(100, 200 / kappa)) * (1 << MANTISSA));
        int most = (int) ((BIAS + Math.min(100, 10.8 / kappa)) * (1 << MANTISSA));
        squares(layout, blocks, n, x, y, (float) (1 / (sigma * sigma)), least, most);
        logsOfTwo(n * Arithmetic.BLOCK);
        powersOfTwo((float) (kappa / 2), n * Arithmetic.BLOCK);
        powersOfTwo((float) -LOG2E, n * Arithmetic.BLOCK);
    }

    /** Holds the squared distances times a factor, kept between two floats that are given by their bits. */
    private void squares(
            DetectorIndex layout, int[] blocks, int n, double x, double y, float factor, int least, int most) {
        if (values.length < n * Arithmetic.BLOCK) {
            values = new float[2 * n * Arithmetic.BLOCK];
        }
        float[] out = values;
        float[] xs = layout.floatXs();
        float[] ys = layout.floatYs();
        float centreX = (float) (x - layout.middleX());
        float centreY = (float) (y - layout.middleY());
        for (int k = 0; k < n * Arithmetic.BLOCK; k += WIDTH) {
            int j = Arithmetic.site(blocks, k);
            FloatVector dx = FloatVector.fromArray(LANES, xs, j).sub(centreX);
            FloatVector dy = FloatVector.fromArray(LANES, ys, j).sub(centreY);
            IntVector bits = INTS.cast(dx.fma(dx, dy.mul(dy)).mul(factor).reinterpretAsInts());
            FLOATS.cast(bits.min(most).max(least).reinterpretAsFloats()).intoArray(out, k);
        }
    }

    /** Replaces v by 2^(rate v). */
    private void powersOfTwo(float rate, int n) {
        float[] held = values;
        FloatVector slope = FloatVector.broadcast(LANES, rate);
        FloatVector round = FloatVector.broadcast(LANES, ROUND);
        for (int k = 0; k < n; k += WIDTH) {
            FloatVector v = FloatVector.fromArray(LANES, held, k);
            FloatVector whole = v.fma(slope, round);
            FloatVector r = v.fma(slope, round.sub(whole));
            FloatVector mantissa = r.fma(C5, C4)
                    .fma(r, r.broadcast(C3))
                    .fma(r, r.broadcast(C2))
                    .fma(r, r.broadcast(C1))
                    .fma(r, r.broadcast(C0));
            IntVector exponent = INTS.cast(whole.reinterpretAsInts()).lanewise(VectorOperators.LSHL, MANTISSA);
            FLOATS.cast(exponent.add(INTS.cast(mantissa.reinterpretAsInts())).reinterpretAsFloats())
                    .intoArray(held, k);
        }
    }

    /** Replaces v = 2^e m by e + 2 atanh((m - 1) / (m + 1)) / log 2. */
    private void logsOfTwo(int n) {
        float[] held = values;
        for (int k = 0; k < n; k += WIDTH) {
            IntVector bits = INTS.cast(FloatVector.fromArray(LANES, held, k).reinterpretAsInts());
            IntVector e = bits.sub(SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, MANTISSA);
            FloatVector m = FLOATS.cast(
                    bits.sub(e.lanewise(VectorOperators.LSHL, MANTISSA)).reinterpretAsFloats());
            FloatVector s = m.sub(1).div(m.add(1));
            FloatVector z = s.mul(s);
            z.fma((float) (2 * LOG2E / 7), (float) (2 * LOG2E / 5))
                    .fma(z.mul(z), z.fma((float) (2 * LOG2E / 3), (float) (2 * LOG2E)))
                    .fma(
                            s,
                            FLOATS.cast(e.add(Float.floatToRawIntBits(ROUND)).reinterpretAsFloats())
                                    .sub(ROUND))
                    .intoArray(held, k);
        }
    }

    /** Replaces g by -log(1 - p) = 2 atanh(p / (2 - p)), where p / g is scale base, or else has those odds. */
    void toHazards(float[] base, int[] blocks, int n, float scale, boolean odds) {
        float twiceOdds = odds ? 2 : 0;
        float[] held = values;
        for (int k = 0; k < n * Arithmetic.BLOCK; k += WIDTH) {
            FloatVector v = FloatVector.fromArray(LANES, base, Arithmetic.site(blocks, k))
                    .mul(scale);
            FloatVector p = v.mul(FloatVector.fromArray(LANES, held, k));
            FloatVector s = p.div(v.fma(twiceOdds, 2).sub(p));
            // The addend keeps powers of a tiny s from going subnormal.
            FloatVector z = s.fma(s, s.broadcast(1e-12f));
            FloatVector z2 = z.mul(z);
            z.fma(2 / 13f, 2 / 11f)
                    .fma(z2, z.fma(2 / 9f, 2 / 7f))
                    .fma(z2, z.fma(2 / 5f, 2 / 3f))
                    .fma(z, z.broadcast(2f))
                    .mul(s)
                    .intoArray(held, k);
        }
    }

    /** Returns the sum of what it holds, each value times the weight of its detector. */
    double weigh(float[] weights, int[] blocks, int n) {
        float[] held = values;
        FloatVector sums = FloatVector.zero(LANES);
        for (int k = 0; k < n * Arithmetic.BLOCK; k += WIDTH) {
            sums = FloatVector.fromArray(LANES, held, k)
                    .fma(FloatVector.fromArray(LANES, weights, Arithmetic.site(blocks, k)), sums);
        }
        FLOATS.cast(sums).intoArray(lanes, 0);
        double sum = 0;
        for (int k = 0; k < WIDTH; k += 4) {
            sum += (lanes[k] + lanes[k + 1]) + (lanes[k + 2] + lanes[k + 3]);
        }
        return sum;
    }

    /** Writes what it holds for some blocks. */
    void widen(int n, double[] out) {
        float[] held = values;
        for (int k = 0; k < n * Arithmetic.BLOCK; k++) {
            out[k] = held[k];
        }
    }
}
