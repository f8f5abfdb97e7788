package scr.support.stats;

/**
 * Gaussian kernel density estimates on an even grid.
 *
 * @since 0.2.0
 */
public final class KernelDensity {
    private KernelDensity() {}

    /**
     * Returns 0.9 s n^(-1/5) for n ascending values, s being half the distance from their 16% to their 84% quantile.
     */
    public static double bandwidth(double[] sorted) {
        double spread = (Quantiles.ofSorted(sorted, 0.84) - Quantiles.ofSorted(sorted, 0.16)) / 2;
        return 0.9 * spread * Math.pow(sorted.length, -0.2);
    }

    /**
     * Returns the density at the middles of some bins of width {@code step}, the first starting at {@code from}. Values
     * are counted by bin first, so the cost hardly grows with their number. Those beyond the bins add nothing.
     */
    public static double[] onGrid(double[] values, double bandwidth, double from, double step, int bins) {
        int[] counts = new int[bins];
        for (double value : values) {
            double bin = (value - from) / step;
            if (bin >= 0 && bin < bins) {
                counts[(int) bin]++;
            }
        }
        double[] kernel = new double[(int) (4 * bandwidth / step) + 1];
        double mass = -1;
        for (int k = 0; k < kernel.length; k++) {
            kernel[k] = k == 0 ? 1 : Math.exp(-0.5 * Math.pow(k * step / bandwidth, 2));
            mass += 2 * kernel[k];
        }
        double[] density = new double[bins];
        for (int bin = 0; bin < bins; bin++) {
            for (int to = Math.max(0, bin - kernel.length + 1); to < Math.min(bins, bin + kernel.length); to++) {
                density[to] += counts[bin] * kernel[Math.abs(to - bin)] / (mass * step * values.length);
            }
        }
        return density;
    }
}
