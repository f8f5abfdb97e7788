package scr.plugin.studies;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import scr.plugin.studies.Outcome.Score;
import scr.plugin.studies.Outcome.Status;
import scr.support.html.Markup;
import scr.support.html.Palette;
import scr.support.html.Svg;
import scr.support.stats.KernelDensity;
import scr.support.text.Numbers;

/** Draws one quantity's errors over the replicates: a violin for each scenario and fit, on a common axis. */
final class Violins {

    private static final int ROW = 30;
    private static final int PLOT = 560;
    private static final int BINS = 64;

    private final List<FitOutcomes> cells;
    private final String quantity;
    private final ToDoubleFunction<Score> value;
    private final String axis;
    private final int left;
    private final double low;
    private final double high;

    Violins(List<FitOutcomes> cells, String quantity) {
        this.cells = cells;
        this.quantity = quantity;
        if (all(Score::truth).allMatch(Double::isNaN)) {
            value = Score::mean;
            axis = "Posterior mean of " + quantity;
        } else if (all(Score::truth).anyMatch(truth -> truth == 0)) {
            value = score -> score.mean() - score.truth();
            axis = "Error in " + quantity;
        } else {
            value = score -> 100 * score.relativeError();
            axis = "Relative error in " + quantity + " (%)";
        }
        double least = Math.min(0, all(value).filter(Double::isFinite).min().orElse(0));
        double most = Math.max(0, all(value).filter(Double::isFinite).max().orElse(0));
        double margin = most > least ? (most - least) / 20 : 1;
        low = least - margin;
        high = most + margin;
        left = 16
                + 7
                        * cells.stream()
                                .mapToInt(cell -> label(cell).length())
                                .max()
                                .orElse(0);
    }

    private DoubleStream all(ToDoubleFunction<Score> of) {
        return cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.values(quantity, of)));
    }

    private static String label(FitOutcomes cell) {
        return cell.scenario() + " \u00b7 " + cell.fit();
    }

    private double x(double at) {
        return left + PLOT * (at - low) / (high - low);
    }

    void addTo(StudyPage page, List<String> fits) {
        int bottom = ROW * cells.size() + 4;
        Svg svg = new Svg(left + PLOT + 24, bottom + 42);
        double rough = (high - low) / 8;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
        for (long k = (long) Math.ceil(low / step); k * step <= high; k++) {
            svg.line(x(k * step), 0, x(k * step), bottom, k == 0 ? Svg.INK : Svg.FAINT, 1);
            svg.text(x(k * step), bottom + 14, "middle", Numbers.format(k * step, 6));
        }
        svg.text(left + PLOT / 2.0, bottom + 34, "middle", axis);
        for (int row = 0; row < cells.size(); row++) {
            FitOutcomes cell = cells.get(row);
            violin(svg, cell, ROW * (row + 0.5), Palette.series(fits.indexOf(cell.fit())));
        }
        page.add(svg, axis);
    }

    private void violin(Svg svg, FitOutcomes cell, double y, String colour) {
        svg.text(left - 8, y + 4, "end", label(cell));
        double[] values = Arrays.stream(cell.converged().values(quantity, value))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (values.length > 1 && values[0] < values[values.length - 1]) {
            svg.fill(outline(values, y), colour, 0.55);
        }
        cell.outcomes().stream()
                .filter(each -> each.status() == Status.UNCONVERGED)
                .flatMap(each -> each.score(quantity).stream())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .forEach(at -> svg.ring(x(at), y, 2.5, "#b91c1c"));
        Arrays.stream(values).average().ifPresent(mean -> svg.dot(x(mean), y, 3, Svg.INK));
    }

    /** Returns the path around a violin of ascending values, which ends at the least and the greatest of them. */
    private Markup outline(double[] sorted, double y) {
        double step = (sorted[sorted.length - 1] - sorted[0]) / (BINS - 1);
        double[] heights =
                KernelDensity.onGrid(sorted, KernelDensity.bandwidth(sorted), sorted[0] - step / 2, step, BINS);
        double scale = 0.45 * ROW / Arrays.stream(heights).max().orElse(1);
        Markup path = new Markup();
        for (int k = 0; k < 2 * BINS; k++) {
            int bin = Math.min(k, 2 * BINS - 1 - k);
            path.to(k > 0, x(sorted[0] + bin * step), y + (k < BINS ? -scale : scale) * heights[bin]);
        }
        return path;
    }
}
