package scr.plugin.report;

import java.util.Collection;
import java.util.List;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Visit;
import scr.support.html.Markup;
import scr.support.html.Palette;
import scr.support.html.Svg;

/** A map of the study area, north up, with a scale bar and room for a legend. */
final class MapFigure {
    private static final int ABOVE = 22;
    private static final int BELOW = 70;
    private static final int LEGEND_STEPS = 32;

    final Svg svg;
    private final Habitat habitat;
    private final Bounds view;
    private final double scale;
    private final double left;
    private final double bottom;

    MapFigure(int width, Habitat habitat, Bounds view, String title) {
        this.habitat = habitat;
        this.view = view;
        scale = Math.min((width - 12) / view.width(), 1.15 * width / view.height());
        left = 6;
        bottom = ABOVE + scale * view.height();
        svg = new Svg(width, (int) bottom + BELOW);
        svg.title(left, 14, title);
        double length = Range.round(Math.min(view.width(), width / scale) / 3);
        svg.rectangle(left, bottom + 9, scale * length, 3, Svg.INK);
        svg.text(left + scale * length + 5, bottom + 15, "start", distance(habitat, length));
    }

    static String distance(Habitat habitat, double length) {
        boolean far = habitat.units().equals("m") && length >= 1000;
        String units = far ? "km" : habitat.units().isEmpty() ? "units" : habitat.units();
        return Text.rough(far ? length / 1000 : length) + " " + units;
    }

    double x(double east) {
        return left + (east - view.xMin()) * scale;
    }

    double y(double north) {
        return bottom - (north - view.yMin()) * scale;
    }

    /** Returns a distance in pixels. */
    double pixels(double distance) {
        return distance * scale;
    }

    /** Draws the habitat in one pale colour. */
    void ground() {
        Picture picture = new Picture(habitat, cell -> 0);
        image(picture, picture.paint(new Range().add(0)).url(new int[] {0, 0xe9eee6}));
    }

    void cells(Picture picture, Range range) {
        int[] colours = new int[Png.TOP + 1];
        for (int index = 1; index <= Png.TOP; index++) {
            colours[index] = Palette.ramp((index - 1.0) / (Png.TOP - 1));
        }
        image(picture, picture.paint(range).url(colours));
    }

    private void image(Picture picture, String url) {
        double across = scale * picture.columns * picture.block * habitat.cellWidth();
        double down = scale * picture.rows * picture.block * habitat.cellHeight();
        svg.body().start("image").set("x", x(habitat.xMin())).set("y", y(habitat.yMin()) - down);
        svg.body().set("width", across).set("height", down).set("preserveAspectRatio", "none");
        svg.body()
                .set("style", "image-rendering:pixelated")
                .raw(" href=\"")
                .raw(url)
                .raw("\"")
                .end();
    }

    /** Draws a dot of some diameter at each visit's detector. */
    void dots(Collection<Visit> detectors, String colour, double diameter, double opacity) {
        Markup path = new Markup();
        for (Visit visit : detectors) {
            path.to(false, x(visit.x()), y(visit.y())).raw("h0");
        }
        svg.stroke(path, colour, diameter, opacity);
    }

    void colourBar(Range range, String label) {
        double across = Math.min(svg.width() - 36, 300);
        double from = left + 8;
        for (int k = 0; k < LEGEND_STEPS; k++) {
            String colour = Palette.hex(Palette.ramp((k + 0.5) / LEGEND_STEPS));
            svg.rectangle(from + across * k / LEGEND_STEPS, bottom + 23, across / LEGEND_STEPS + 0.6, 10, colour);
        }
        for (double tick : range.ticks(4)) {
            double at = from + across * range.share(tick);
            svg.line(at, bottom + 33, at, bottom + 36, Svg.INK, 0.8);
            svg.text(at, bottom + 47, "middle", Text.tick(tick));
        }
        svg.text(left, bottom + 62, "start", Svg.clip(Text.squared(label), (int) (svg.width() / 5.6)));
    }

    void legend(List<String> names, List<String> colours) {
        svg.legend(left, bottom + 38, names, colours);
    }
}
