package scr.app.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import scr.app.study.Outcome.Score;
import scr.app.study.Outcome.Status;
import scr.core.spec.Numbers;

/** Draws one quantity's errors over the replicates: a violin for each scenario and fit, on a common axis. */
final class Violins {
    /** Okabe and Ito's colours, which most colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#777777");

    private static final int ROW = 30;
    private static final int PLOT = 560;
    private static final String INK = "#1c2430";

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

    Svg draw(List<String> fits) {
        int bottom = ROW * cells.size() + 4;
        Svg svg = new Svg(left + PLOT + 24, bottom + 42, axis);
        double rough = (high - low) / 8;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
        for (long k = (long) Math.ceil(low / step); k * step <= high; k++) {
            svg.line(x(k * step), 0, x(k * step), bottom, k == 0 ? INK : "#e6e9ee");
            svg.text(x(k * step), bottom + 14, "middle", Numbers.format(k * step, 6));
        }
        svg.text(left + PLOT / 2.0, bottom + 34, "middle", axis);
        for (int row = 0; row < cells.size(); row++) {
            FitOutcomes cell = cells.get(row);
            violin(svg, cell, ROW * (row + 0.5), COLOURS.get(fits.indexOf(cell.fit()) % COLOURS.size()));
        }
        return svg;
    }

    private void violin(Svg svg, FitOutcomes cell, double y, String colour) {
        svg.text(left - 8, y + 4, "end", label(cell));
        double[] values = Arrays.stream(cell.converged().values(quantity, value))
                .filter(Double::isFinite)
                .toArray();
        Density.of(values, 0).ifPresent(density -> {
            int n = density.points() / 2;
            double tallest =
                    IntStream.range(0, 2 * n).mapToDouble(density::height).max().orElse(1);
            double[] outline = new double[4 * n];
            for (int k = 0; k < n; k++) {
                double half = 0.45 * ROW * density.height(2 * k) / tallest;
                outline[2 * k] = x(density.x(2 * k));
                outline[2 * k + 1] = y - half;
                outline[4 * n - 2 * k - 2] = outline[2 * k];
                outline[4 * n - 2 * k - 1] = y + half;
            }
            svg.area(outline, colour);
        });
        cell.outcomes().stream()
                .filter(each -> each.status() == Status.UNCONVERGED)
                .flatMap(each -> each.score(quantity).stream())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .forEach(at -> svg.dot(x(at), y, 2.5, "none", "#b91c1c"));
        Arrays.stream(values).average().ifPresent(mean -> svg.dot(x(mean), y, 3, INK, "#fff"));
    }
}
