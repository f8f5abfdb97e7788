package scr.plugin.report;

import java.util.List;

/** One figure. It carries its own styles, so that it looks the same when saved as a file. */
final class Svg {
    /** Widths at which two, and three, figures fill a row. */
    static final int HALF = 470;

    static final int THIRD = 308;
    static final String INK = "#22303c";
    static final String FAINT = "#e4e8ec";
    static final double LETTER = 6.6;

    final int width;
    final int height;
    final Markup body = new Markup();

    Svg(int width, int height) {
        this.width = width;
        this.height = height;
    }

    void writeTo(Markup out, String label) {
        out.start("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("role", "img")
                .set("aria-label", label);
        out.set("viewBox", "0 0 " + width + " " + height).set("width", width).set("height", height);
        out.set("font-family", "Helvetica, Arial, sans-serif")
                .set("font-size", 12)
                .set("fill", INK)
                .open();
        out.add(body).close("svg");
    }

    /** Writes text whose anchor is {@code start}, {@code middle} or {@code end}. */
    void text(double x, double y, String anchor, String text) {
        body.start("text")
                .set("x", x)
                .set("y", y)
                .set("text-anchor", anchor)
                .open()
                .text(text)
                .close("text");
    }

    void title(double x, double y, String text) {
        body.start("text").set("x", x).set("y", y).set("font-weight", "bold").open();
        body.text(Text.clip(text, (int) ((width - x) / LETTER))).close("text");
    }

    void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
        stroke(new Markup().to(false, x1, y1).to(true, x2, y2), colour, thickness, 1);
    }

    void stroke(Markup path, String colour, double thickness, double opacity) {
        if (!path.isEmpty()) {
            body.start("path")
                    .raw(" d=\"")
                    .add(path)
                    .raw("\"")
                    .set("fill", "none")
                    .set("stroke", colour);
            body.set("stroke-width", thickness).set("stroke-opacity", opacity);
            body.raw(" stroke-linecap=\"round\" stroke-linejoin=\"round\"").end();
        }
    }

    void fill(Markup path, String colour, double opacity) {
        if (!path.isEmpty()) {
            body.start("path")
                    .raw(" d=\"")
                    .add(path)
                    .raw("Z\"")
                    .set("fill", colour)
                    .set("fill-opacity", opacity)
                    .end();
        }
    }

    void rectangle(double x, double y, double across, double down, String colour) {
        body.start("rect")
                .set("x", x)
                .set("y", y)
                .set("width", across)
                .set("height", down)
                .set("fill", colour)
                .end();
    }

    void dot(double x, double y, double radius, String colour) {
        body.start("circle")
                .set("cx", x)
                .set("cy", y)
                .set("r", radius)
                .set("fill", colour)
                .end();
    }

    /** Writes a row of coloured names. */
    void legend(double x, double y, List<String> names, List<String> colours) {
        double at = x;
        int room = Math.max(4, (int) (((width - x) / names.size() - 22) / LETTER));
        boolean fits = x + String.join("", names).length() * LETTER + names.size() * 22 <= width;
        for (int k = 0; k < names.size(); k++) {
            String name = fits ? names.get(k) : Text.clip(names.get(k), room);
            dot(at + 4, y - 4, 4, colours.get(k));
            text(at + 12, y, "start", name);
            at += 22 + name.length() * LETTER;
        }
    }
}
