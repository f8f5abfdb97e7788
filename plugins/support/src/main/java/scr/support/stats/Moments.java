package scr.support.stats;

/** Means and variances, in two passes for accuracy. */
final class Moments {
    private Moments() {}

    static double mean(double[] values) {
        double origin = Double.isFinite(values[0]) ? values[0] : 0; // Makes the mean of a constant exact.
        double sum = 0;
        for (double value : values) {
            sum += value - origin;
        }
        return origin + sum / values.length;
    }

    static double variance(double[] values) {
        double mean = mean(values);
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return sum / (values.length - 1);
    }

    /** Returns whether all values are finite and some differ. */
    static boolean varies(double[][] chains) {
        double first = chains[0][0];
        boolean differs = false;
        for (double[] chain : chains) {
            for (double value : chain) {
                if (!Double.isFinite(value)) {
                    return false;
                }
                differs |= value != first;
            }
        }
        return differs;
    }
}
