package scr.plugin.report;

import java.util.function.IntToDoubleFunction;
import scr.api.data.Habitat;

/** Values on the habitat's lattice, averaged into blocks if it has more cells than a figure has pixels. */
final class Picture {
    private static final int MOST_PIXELS = 480;

    final int block;
    final int columns;
    final int rows;
    private double[] sums;
    private double[] weights;
    private final boolean[] inside;

    Picture(Habitat habitat, IntToDoubleFunction values) {
        block = (Math.max(habitat.columns(), habitat.rows()) + MOST_PIXELS - 1) / MOST_PIXELS;
        columns = (habitat.columns() + block - 1) / block;
        rows = (habitat.rows() + block - 1) / block;
        sums = new double[columns * rows];
        weights = new double[sums.length];
        inside = new boolean[sums.length];
        for (int cell = 0; cell < habitat.cells(); cell++) {
            double value = values.applyAsDouble(cell);
            if (Double.isFinite(value)) {
                int pixel = habitat.row(cell) / block * columns + habitat.column(cell) / block;
                sums[pixel] += value;
                weights[pixel]++;
                inside[pixel] = true;
            }
        }
    }

    /** Replaces each value by a Gaussian average over the habitat around it, whose SD is given in cells. */
    void smooth(double sd) {
        double[] kernel = new double[(int) (3 * sd / block) + 1];
        for (int k = 0; k < kernel.length; k++) {
            kernel[k] = Math.exp(-0.5 * Math.pow(k * block / sd, 2));
        }
        sums = blur(blur(sums, kernel, columns), kernel, rows);
        weights = blur(blur(weights, kernel, columns), kernel, rows);
    }

    /** Blurs along lines of a length, and transposes, so that a second call blurs the other way. */
    private static double[] blur(double[] values, double[] kernel, int length) {
        int lines = values.length / length;
        double[] blurred = new double[values.length];
        for (int line = 0; line < lines; line++) {
            for (int at = 0; at < length; at++) {
                blurred[at * lines + line] = around(values, line * length, length, at, kernel);
            }
        }
        return blurred;
    }

    private static double around(double[] values, int start, int length, int at, double[] kernel) {
        double sum = 0;
        for (int k = Math.max(0, at - kernel.length + 1); k < Math.min(length, at + kernel.length); k++) {
            sum += kernel[Math.abs(k - at)] * values[start + k];
        }
        return sum;
    }

    void widen(Range range) {
        for (int pixel = 0; pixel < sums.length; pixel++) {
            if (inside[pixel]) {
                range.add(sums[pixel] / weights[pixel]);
            }
        }
    }

    Png paint(Range range) {
        Png png = new Png(columns, rows);
        for (int pixel = 0; pixel < sums.length; pixel++) {
            if (inside[pixel]) {
                double share = range.share(sums[pixel] / weights[pixel]);
                png.set(pixel % columns, rows - 1 - pixel / columns, 1 + (int) Math.round(share * (Png.TOP - 1)));
            }
        }
        return png;
    }
}
