package scr.plugin.detection;

import scr.api.model.Kernels;
import scr.api.model.NodeGrid;

/**
 * Every loop that is worth vectorising. {@link VectorArithmetic} and {@link ScalarArithmetic} are twins.
 *
 * <p>Detectors are stored in blocks of {@link #BLOCK} neighbours. The methods here take the first indices of the
 * blocks within reach, and write one value for each detector of those blocks, one block after another.
 */
interface Arithmetic extends Kernels {
    int BLOCK = 16;

    /** The largest encounter probability, which keeps a hazard finite. */
    double NEARLY_ONE = 1 - 1e-15;

    /** The largest encounter probability for which a short series gives the hazard. */
    double MODEST = 0.5;

    /** Beyond this kappa, rounding in single precision would show. */
    double STEEPEST = 8;

    /** Returns the index in the layout of the k-th detector of some blocks. */
    static int site(int[] blocks, int k) {
        return blocks[k >> 4] + (k & (BLOCK - 1));
    }

    /** Copies the blocks' values together. */
    void gather(double[] source, int[] blocks, int n, double[] out);

    /** Writes {@code a} times the squared distance from (x, y). */
    void squares(DetectorIndex layout, int[] blocks, int n, double x, double y, double a, double[] out);

    /**
     * Returns the product of 1 - {@code scale} base exp(a d^2). It may use single precision, whose rounding is far
     * below what the reach leaves out as long as {@link DetectorIndex#suitsFloats} and no factor is near 0.
     */
    double missProduct(
            DetectorIndex layout, float[] base, int[] blocks, int n, double x, double y, double a, double scale);

    /** Writes exp(a d^2). Like {@link #missProduct} and the next two, it may use single precision. */
    void bell(DetectorIndex layout, int[] blocks, int n, double x, double y, double a, double[] out);

    /** Writes exp(-(d / sigma)^kappa), for kappa up to {@link #STEEPEST}. */
    void stretched(
            DetectorIndex layout, int[] blocks, int n, double x, double y, double sigma, double kappa, double[] out);

    /** Writes -log(1 - p), where p = {@code scale} base exp(a d^2) must be below {@link #MODEST}. */
    void bellHazards(
            DetectorIndex layout,
            float[] base,
            int[] blocks,
            int n,
            double x,
            double y,
            double a,
            double scale,
            double[] out);

    /** Returns the sum of such hazards over a layer, which may hold odds, each times its effort. */
    double bellHazard(EqualHazardVisits layer, int[] blocks, int n, double x, double y, double a, double scale);

    /** Writes {@code scale} base g. */
    void scale(double[] g, double[] base, int[] blocks, int n, double scale, double[] out);

    /** Writes g v / (1 + v), where the odds v are {@code scale} times those of the blocks. */
    void scaleOdds(double[] g, double[] odds, int[] blocks, int n, double scale, double[] out);

    /** Replaces the first {@code n} probabilities p by -log(1 - p); n is a multiple of {@link NodeGrid#BLOCK}. */
    void toHazards(double[] values, int n);

    /** Does the same for probabilities below {@link #MODEST}, to within one part in 1e8. */
    default void toModestHazards(double[] values, int n) {
        toHazards(values, n);
    }

    /** Returns the sum of the values, each times the weight of its detector. */
    double weigh(double[] values, double[] weights, int[] blocks, int n);

    /**
     * Adds {@code scale} times a block of one matrix to a block of another. Each starts at an index, and has a row
     * stride.
     */
    default void addBlock(
            double scale,
            double[] source,
            int from,
            int stride,
            double[] target,
            int to,
            int targetStride,
            int rows,
            int columns) {
        for (int row = 0; row < rows; row++) {
            add(scale, source, from + row * stride, target, to + row * targetStride, columns);
        }
    }

    @Override
    default void addWindow(double scale, double[] whole, NodeGrid window, double[] values) {
        addBlock(
                scale,
                whole,
                window.node(0, 0),
                window.whole().columns(),
                values,
                0,
                window.columns(),
                window.rows(),
                window.columns());
    }

    /** Replaces each of the first {@code n} values H by log((exp(H) - 1) / H), with the help of a second array. */
    default void toLogOddsPerHazard(double[] values, double[] scratch, int n) {
        // This much more keeps the quotient from cancelling, and moves its log by half as much.
        double least = 1e-6;
        for (int k = 0; k < n; k++) {
            scratch[k] = -least - values[k];
        }
        exp(scratch, n);
        for (int k = 0; k < n; k++) {
            scratch[k] = (1 - scratch[k]) / (least + values[k]);
        }
        log(scratch, n);
        add(1, scratch, 0, values, 0, n);
    }

    /**
     * Writes the product, or else the sum, of each row's value and each column's. The columns' start at {@code from}.
     */
    default void outer(
            double[] byRow, int rows, double[] byColumn, int from, int columns, boolean product, double[] out) {
        for (int row = 0; row < rows; row++) {
            for (int c = 0; c < columns; c++) {
                out[row * columns + c] = product ? byRow[row] * byColumn[from + c] : byRow[row] + byColumn[from + c];
            }
        }
    }

    /** Adds the first terms D(g) of the {@link HazardSeries} to their sums, which are by term and then by site. */
    default void addTerms(double[] g, int[] blocks, int n, int terms, double[][] sums) {
        for (int k = 0; k < n * BLOCK; k++) {
            double before = 0;
            double term = 2 * g[k];
            for (int m = 0; m < terms; m++) {
                sums[m][site(blocks, k)] += term;
                double next = nextTerm(g[k], m, term, before);
                before = term;
                term = next;
            }
        }
    }

    /** Returns the sum of those terms, each times its weight at its site. */
    default double weighTerms(double[] g, int[] blocks, int n, int terms, double[][] weights) {
        double sum = 0;
        for (int k = 0; k < n * BLOCK; k++) {
            double before = 0;
            double term = 2 * g[k];
            for (int m = 0; m < terms; m++) {
                sum += weights[m][site(blocks, k)] * term;
                double next = nextTerm(g[k], m, term, before);
                before = term;
                term = next;
            }
        }
        return sum;
    }

    /** Chebyshev's recurrence, from the term with index {@code m} and the one before it. */
    private static double nextTerm(double g, int m, double term, double before) {
        return (4 * g - 2) * term - before + (m % 2 == 0 ? -4 : 4) * g;
    }
}
