package scr.app.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import scr.core.stats.Quantiles;

/** A Gaussian kernel density estimate on an even grid, with Silverman's bandwidth. */
final class Density {
    private static final int POINTS = 128;

    private final double from;
    private final double step;
    private final double[] heights = new double[POINTS];

    private Density(double[] sorted, double bandwidth, double margin) {
        from = sorted[0] - margin * bandwidth;
        step = (sorted[sorted.length - 1] + margin * bandwidth - from) / (POINTS - 1);
        // A kernel narrower than the grid would fall between its points.
        double width = Math.max(bandwidth, step / 2);
        for (double value : sorted) {
            int first = Math.max(0, (int) ((value - 4 * width - from) / step));
            for (int k = first; k < POINTS && x(k) < value + 4 * width; k++) {
                double z = (x(k) - value) / width;
                heights[k] += Math.exp(-z * z / 2) / (Math.sqrt(2 * Math.PI) * width * sorted.length);
            }
        }
    }

    /** Returns the density of some values, reaching so many bandwidths beyond them; none if they do not vary. */
    static Optional<Density> of(double[] values, double margin) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        if (sorted.length < 2 || sorted[0] == sorted[sorted.length - 1]) {
            return Optional.empty();
        }
        double sd = Measure.mean(sorted).error() * Math.sqrt(sorted.length);
        double quartiles = (Quantiles.ofSorted(sorted, 0.75) - Quantiles.ofSorted(sorted, 0.25)) / 1.34;
        double bandwidth = 0.9 * (quartiles > 0 ? Math.min(sd, quartiles) : sd) * Math.pow(sorted.length, -0.2);
        return Optional.of(new Density(sorted, bandwidth, margin));
    }

    int points() {
        return POINTS;
    }

    double x(int point) {
        return from + point * step;
    }

    double height(int point) {
        return heights[point];
    }

    /** Returns the area under both this density and another. */
    double overlap(DoubleUnaryOperator other) {
        return IntStream.range(0, POINTS)
                .mapToDouble(k -> Math.min(heights[k], other.applyAsDouble(x(k))) * step)
                .sum();
    }
}
