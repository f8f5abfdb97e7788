package scr.support.html;

import java.util.List;

/**
 * One figure. It carries its own styles, so that it looks the same when saved as a file.
 *
 * @since 0.2.0
 */
public final class Svg {
    /** The colour of text and axes. */
    public static final String INK = "#22303c";

    /** The colour of grid lines. */
    public static final String FAINT = "#e4e8ec";

    /** The mean width of a letter, in pixels. */
    public static final double LETTER = 6.6;

    private final int width;
    private final int height;
    private final Markup body = new Markup();

    /** Starts an empty figure of so many pixels. Its y runs downwards. */
    public Svg(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** Returns the width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return height;
    }

    /** Returns the content, for elements that have no method here. */
    public Markup body() {
        return body;
    }

    /** Writes the figure, with a label for those who cannot see it. */
    public void writeTo(Markup out, String label) {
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
    public void text(double x, double y, String anchor, String text) {
        body.start("text")
                .set("x", x)
                .set("y", y)
                .set("text-anchor", anchor)
                .open()
                .text(text)
                .close("text");
    }

    /** Writes bold text, cut to the width of the figure. */
    public void title(double x, double y, String text) {
        body.start("text").set("x", x).set("y", y).set("font-weight", "bold").open();
        body.text(clip(text, (int) ((width - x) / LETTER))).close("text");
    }

    /** Draws a straight line. */
    public void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
        stroke(new Markup().to(false, x1, y1).to(true, x2, y2), colour, thickness, 1);
    }

    /** Draws a path that {@link Markup#to} built. */
    public void stroke(Markup path, String colour, double thickness, double opacity) {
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

    /** Closes and fills a path. */
    public void fill(Markup path, String colour, double opacity) {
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

    /** Fills a rectangle from its upper left corner. */
    public void rectangle(double x, double y, double across, double down, String colour) {
        body.start("rect")
                .set("x", x)
                .set("y", y)
                .set("width", across)
                .set("height", down)
                .set("fill", colour)
                .end();
    }

    /** Fills a circle. */
    public void dot(double x, double y, double radius, String colour) {
        body.start("circle")
                .set("cx", x)
                .set("cy", y)
                .set("r", radius)
                .set("fill", colour)
                .end();
    }

    /** Draws the outline of a circle. */
    public void ring(double x, double y, double radius, String colour) {
        body.start("circle")
                .set("cx", x)
                .set("cy", y)
                .set("r", radius)
                .set("fill", "none")
                .set("stroke", colour)
                .end();
    }

    /** Writes a row of coloured names. */
    public void legend(double x, double y, List<String> names, List<String> colours) {
        double at = x;
        int room = Math.max(4, (int) (((width - x) / names.size() - 22) / LETTER));
        boolean fits = x + String.join("", names).length() * LETTER + names.size() * 22 <= width;
        for (int k = 0; k < names.size(); k++) {
            String name = fits ? names.get(k) : clip(names.get(k), room);
            dot(at + 4, y - 4, 4, colours.get(k));
            text(at + 12, y, "start", name);
            at += 22 + name.length() * LETTER;
        }
    }

    /** Returns text of at most so many letters, with an ellipsis if it was cut. */
    public static String clip(String text, int most) {
        return text.length() <= most ? text : text.substring(0, most - 1) + "…";
    }
}
