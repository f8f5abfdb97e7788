package scr.plugin.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import scr.api.result.Band;
import scr.support.html.Markup;
import scr.support.html.Svg;

/** A pair of axes within a figure. */
final class Plot {
    private final Svg svg;
    private final Range xs;
    private final Range ys;
    private final double top;
    private final double bottom;
    private double left = 12;
    private double right;

    /** Fills the figure but for room above and below. */
    Plot(Svg svg, Range xs, Range ys, double above, double below) {
        this.svg = svg;
        this.xs = xs;
        this.ys = ys;
        top = above;
        bottom = svg.height() - below;
        right = svg.width() - 14;
    }

    /** Keeps to a part of the figure's width. */
    Plot between(double from, double to) {
        left = from;
        right = to;
        return this;
    }

    double x(double value) {
        return left + xs.share(value) * (right - left);
    }

    double y(double value) {
        return bottom - Math.max(0, Math.min(1, ys.share(value))) * (bottom - top);
    }

    /** Draws the y axis. It comes first, since its labels take room from the plot. */
    Plot yAxis(String label) {
        List<Double> ticks = ys.ticks((int) Math.max(3, (bottom - top) / 45));
        int longest = 0;
        for (double tick : ticks) {
            longest = Math.max(longest, Text.tick(tick).length());
        }
        left = (label.isEmpty() ? 8 : 26) + longest * Svg.LETTER;
        for (double tick : ticks) {
            svg.line(left, y(tick), right, y(tick), Svg.FAINT, 1);
            svg.text(left - 5, y(tick) + 4, "end", Text.tick(tick));
        }
        svg.body().raw("<g transform=\"rotate(-90)\">");
        svg.text(-(top + bottom) / 2, 12, "middle", Svg.clip(label, (int) ((bottom + top) / 6)));
        svg.body().close("g");
        return this;
    }

    /** Draws an x axis of numbers. */
    Plot xAxis(String label) {
        Map<Double, String> ticks = new TreeMap<>();
        for (double tick : xs.ticks((int) Math.max(3, (right - left) / 70))) {
            ticks.put(tick, Text.tick(tick));
        }
        return xAxis(label, ticks);
    }

    /** Draws an x axis with labels in rising order, leaving out those that would collide. */
    Plot xAxis(String label, Map<Double, String> ticks) {
        svg.line(left, bottom, right, bottom, Svg.INK, 0.8);
        int room = (int) Math.max(9, (right - left) / Math.max(1, ticks.size()) / Svg.LETTER - 1);
        double free = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Double, String> tick : ticks.entrySet()) {
            double at = x(tick.getKey());
            String text = Svg.clip(tick.getValue(), room);
            double half = text.length() * Svg.LETTER / 2;
            svg.line(at, bottom, at, bottom + 4, Svg.INK, 0.8);
            if (at - half >= free && at + half <= svg.width() + 1) {
                svg.text(at, bottom + 16, "middle", text);
                free = at + half + 3;
            }
        }
        svg.text((left + right) / 2, bottom + 33, "middle", label);
        return this;
    }

    /** Draws a line within its band. */
    void ribbon(List<Band> bands, String colour) {
        Markup outline = new Markup();
        Markup line = new Markup();
        for (Band band : bands) {
            outline.to(!outline.isEmpty(), x(band.x()), y(band.upper()));
            line.to(!line.isEmpty(), x(band.x()), y(band.centre()));
        }
        for (int k = bands.size() - 1; k >= 0; k--) {
            outline.to(true, x(bands.get(k).x()), y(bands.get(k).lower()));
        }
        svg.fill(outline, colour, 0.2);
        svg.stroke(line, colour, 2, 1);
    }

    /** Draws points with their intervals, moved aside by some pixels. */
    void intervals(List<Band> bands, String colour, double aside) {
        for (Band band : bands) {
            double at = x(band.x()) + aside;
            svg.line(at, y(band.lower()), at, y(band.upper()), colour, 2);
            svg.dot(at, y(band.centre()), 3.5, colour);
        }
    }
}
