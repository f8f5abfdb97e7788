package scr.plugin.detection;

import scr.api.model.Kernels;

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

    /** Writes {@code scale} base g. */
    void scale(double[] g, double[] base, int[] blocks, int n, double scale, double[] out);

    /** Writes g v / (1 + v), where the odds v are {@code scale} times those of the blocks. */
    void scaleOdds(double[] g, double[] odds, int[] blocks, int n, double scale, double[] out);

    /** Replaces the first {@code n} probabilities p by -log(1 - p); n is a multiple of the block. */
    void toHazards(double[] values, int n);

    /** Returns the sum of the values, each times the weight of its detector. */
    double weigh(double[] values, double[] weights, int[] blocks, int n);
}
