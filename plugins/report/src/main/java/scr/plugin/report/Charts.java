package scr.plugin.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import scr.api.result.Band;
import scr.api.result.PredictiveCheck;
import scr.api.result.PriorOverlap;
import scr.support.html.Markup;
import scr.support.html.Palette;
import scr.support.html.Svg;

/** The kinds of chart in the report. */
final class Charts {
    private static final int MOST_TRACED = 200;
    private static final int MOST_RANKED = 500;
    private static final int RANK_BINS = 10;
    private static final int MOST_CHAINS = 8;
    private static final String GREY = "#c3ccd4";

    private Charts() {}

    /** Draws series as lines with bands, or as points with intervals if their places have labels. */
    static Svg bands(int width, String xLabel, String yLabel, Map<String, List<Band>> series) {
        Range xs = new Range();
        Range ys = new Range();
        Map<Double, String> labels = new TreeMap<>();
        for (List<Band> bands : series.values()) {
            for (Band band : bands) {
                xs.add(band.x());
                ys.add(band.lower()).add(band.upper()).add(band.centre());
                if (!band.label().isEmpty()) {
                    labels.put(band.x(), band.label());
                }
            }
        }
        ys.add(Math.min(0, ys.low())).add(ys.high() + 0.04 * ys.span());
        if (!labels.isEmpty()) {
            double first = xs.low();
            double last = labels.size() == 1 ? first : xs.high();
            double half = xs.span() / Math.max(1, labels.size() - 1) / 2;
            xs.add(first - half).add(last + half);
        }
        Svg svg = new Svg(width, width < ReportPage.HALF ? 220 : 270);
        Plot plot = new Plot(svg, xs, ys, series.size() > 1 ? 28 : 22, 40).yAxis(yLabel);
        List<String> colours = new ArrayList<>();
        for (List<Band> bands : series.values()) {
            String colour = Palette.series(colours.size());
            if (labels.isEmpty()) {
                plot.ribbon(bands, colour);
            } else {
                plot.intervals(bands, colour, 8 * (colours.size() - (series.size() - 1) / 2.0));
            }
            colours.add(colour);
        }
        if (labels.isEmpty()) {
            plot.xAxis(xLabel);
        } else {
            plot.xAxis(xLabel, labels);
        }
        if (series.size() > 1) {
            svg.legend(plot.x(xs.low()), 14, List.copyOf(series.keySet()), colours);
        }
        return svg;
    }

    /** Draws the real data as bars, and the replicates as points with intervals. */
    static Svg check(PredictiveCheck check) {
        List<Band> bands = check.replicated();
        Range xs = new Range().add(-0.6).add(bands.size() - 0.4);
        Range ys = new Range().add(0);
        Map<Double, String> labels = new TreeMap<>();
        for (int k = 0; k < bands.size(); k++) {
            ys.add(1.05 * bands.get(k).upper()).add(1.05 * check.observed().get(k));
            labels.put((double) k, bands.get(k).label());
        }
        Svg svg = new Svg(ReportPage.THIRD, 220);
        Plot plot = new Plot(svg, xs, ys, 28, 40).yAxis(check.counted());
        double across = Math.min(60, plot.x(0.8) - plot.x(0));
        for (int k = 0; k < bands.size(); k++) {
            double top = plot.y(check.observed().get(k));
            svg.rectangle(plot.x(k) - across / 2, top, across, plot.y(0) - top, GREY);
        }
        plot.intervals(bands, Palette.series(0), 0);
        plot.xAxis(check.argument(), labels);
        svg.legend(plot.x(-0.6), 14, List.of("observed", "replicated"), List.of(GREY, Palette.series(0)));
        return svg;
    }

    static Svg overlap(String name, PriorOverlap overlap) {
        Range xs = new Range();
        Range ys = new Range().add(0);
        List<Band> prior = new ArrayList<>();
        List<Band> posterior = new ArrayList<>();
        for (int k = 0; k < overlap.values().size(); k += 2) {
            double x = overlap.values().get(k);
            double before = overlap.prior().get(k);
            double after = overlap.posterior().get(k);
            xs.add(x);
            ys.add(1.05 * after).add(Math.min(before, 2 * after));
            prior.add(new Band("", x, before, 0, before));
            posterior.add(new Band("", x, after, 0, after));
        }
        Svg svg = new Svg(ReportPage.THIRD, 150);
        Plot plot = new Plot(svg, xs, ys, 38, 22);
        plot.ribbon(posterior, Palette.series(0));
        plot.ribbon(prior, Palette.series(1));
        plot.xAxis("");
        svg.title(12, 14, name);
        svg.legend(12, 30, List.of("posterior", "prior"), List.of(Palette.series(0), Palette.series(1)));
        return svg;
    }

    /** Draws each chain's trace, and beside it the histogram of its ranks among all chains (Vehtari et al. 2021). */
    static Svg chains(String name, double[][] draws) {
        int length = draws[0].length;
        int chains = Math.min(draws.length, MOST_CHAINS);
        double[][] traced = thin(draws, chains, MOST_TRACED);
        Range ys = new Range();
        for (double[] chain : traced) {
            for (double value : chain) {
                ys.add(value);
            }
        }
        Svg svg = new Svg(ReportPage.HALF, 150);
        Plot plot = new Plot(svg, new Range().add(0).add(length), ys, 24, 22)
                .between(0, 330)
                .yAxis("")
                .xAxis("");
        for (int c = 0; c < chains; c++) {
            Markup path = new Markup();
            for (int k = 0; k < traced[c].length; k++) {
                path.to(k > 0, plot.x(1 + (double) k * length / traced[c].length), plot.y(traced[c][k]));
            }
            svg.stroke(path, Palette.series(c), 0.8, 0.7);
        }
        svg.title(2, 14, Svg.clip(name, 48));
        ranks(svg, rankShares(thin(draws, chains, MOST_RANKED)));
        return svg;
    }

    private static void ranks(Svg svg, double[][] shares) {
        double left = 350;
        double bar = (svg.width() - 4 - left) / RANK_BINS;
        double row = (svg.height() - 46.0) / shares.length;
        double most = 1.5 / RANK_BINS;
        for (double[] chain : shares) {
            for (double share : chain) {
                most = Math.max(most, share);
            }
        }
        double scale = (row - 3) / most;
        for (int c = 0; c < shares.length; c++) {
            double base = 24 + row * (c + 1);
            Markup bars = new Markup().to(false, left, base);
            for (int bin = 0; bin < RANK_BINS; bin++) {
                double top = base - scale * shares[c][bin];
                bars.to(true, left + bin * bar, top).to(true, left + (bin + 1) * bar, top);
            }
            svg.fill(bars.to(true, left + RANK_BINS * bar, base), Palette.series(c), 0.7);
            double even = base - scale / RANK_BINS;
            svg.line(left, even, left + RANK_BINS * bar, even, Svg.INK, 0.6);
        }
        svg.text(left + RANK_BINS * bar / 2, svg.height() - 6, "middle", "ranks by chain");
    }

    /** Returns each chain's share in each bin of ranks. Tied draws, as of a count, share their ranks evenly. */
    static double[][] rankShares(double[][] draws) {
        int length = draws[0].length;
        double[] pooled = new double[draws.length * length];
        for (int c = 0; c < draws.length; c++) {
            System.arraycopy(draws[c], 0, pooled, c * length, length);
        }
        Arrays.sort(pooled);
        double[][] shares = new double[draws.length][RANK_BINS];
        for (int c = 0; c < draws.length; c++) {
            for (double value : draws[c]) {
                double from = RANK_BINS * (double) below(pooled, value) / pooled.length;
                double to = RANK_BINS * (double) below(pooled, Math.nextUp(value)) / pooled.length;
                for (int bin = (int) from; bin < to; bin++) {
                    shares[c][bin] += (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from) / length;
                }
            }
        }
        return shares;
    }

    private static int below(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double[][] thin(double[][] draws, int chains, int most) {
        double[][] kept = new double[chains][Math.min(most, draws[0].length)];
        for (int c = 0; c < chains; c++) {
            for (int k = 0; k < kept[c].length; k++) {
                kept[c][k] = draws[c][(int) ((long) k * draws[c].length / kept[c].length)];
            }
        }
        return kept;
    }
}
