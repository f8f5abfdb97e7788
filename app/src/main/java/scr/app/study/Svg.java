package scr.app.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A drawing for a {@link StudyPage}. */
final class Svg {
    private final StringBuilder out = new StringBuilder();

    Svg(int width, int height, String description) {
        out.append(String.format(
                Locale.ROOT, "<svg role=\"img\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\">", width, height));
        out.append("<title>").append(StudyPage.escape(description)).append("</title>\n");
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        out.append(
                String.format(Locale.ROOT, "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>", x1, y1, x2, y2, colour));
    }

    void box(double x, double y, double width, double height, String colour) {
        out.append(String.format(
                Locale.ROOT,
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>",
                x,
                y,
                width,
                height,
                colour));
    }

    void dot(double x, double y, double radius, String fill, String edge) {
        out.append(String.format(
                Locale.ROOT,
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>",
                x,
                y,
                radius,
                fill,
                edge));
    }

    /** Fills the polygon {@code x0, y0, x1, y1, ...}. */
    void area(double[] points, String colour) {
        out.append(Arrays.stream(points)
                .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value))
                .collect(Collectors.joining(
                        " ", "<polygon points=\"", "\" fill=\"" + colour + "\" fill-opacity=\".55\"/>\n")));
    }

    /** Writes text whose {@code anchor} is start, middle or end. */
    void text(double x, double y, String anchor, String text) {
        out.append(String.format(
                Locale.ROOT,
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
                x,
                y,
                anchor,
                StudyPage.escape(text)));
    }

    String markup() {
        return out + "</svg>\n";
    }
}
