package scr.support.html;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The frame of a page that needs no network, and its tables.
 *
 * @since 0.2.0
 */
public final class Html {
    private Html() {}

    /**
     * Starts a page, up to and including the start tag of its body. It may load nothing but images in data URLs.
     *
     * @param css the style sheet, which is not escaped
     * @param scripts whether scripts within the page may run
     */
    public static Markup page(String title, String css, boolean scripts) {
        Markup html = new Markup()
                .raw("<!DOCTYPE html>\n")
                .start("html")
                .set("lang", "en")
                .open()
                .open("head");
        html.start("meta").set("charset", "utf-8").open();
        html.start("meta")
                .set("name", "viewport")
                .set("content", "width=device-width, initial-scale=1")
                .open();
        String policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
                + (scripts ? "; script-src 'unsafe-inline'" : "");
        html.start("meta")
                .set("http-equiv", "Content-Security-Policy")
                .set("content", policy)
                .open();
        html.start("link").set("rel", "icon").set("href", "data:,").open();
        return html.element("title", title)
                .open("style")
                .raw(css)
                .close("style")
                .close("head")
                .open("body");
    }

    /**
     * Writes a table within a {@code div} of class {@code table}.
     *
     * @param isText the columns whose cells get the class {@code t}; the others hold numbers, and get {@code n}
     * @param isFlagged the rows that get the class {@code flagged}
     */
    public static void table(
            Markup out, List<String> header, List<List<String>> rows, IntPredicate isText, IntPredicate isFlagged) {
        String[] styles = new String[header.size()];
        Arrays.setAll(styles, c -> isText.test(c) ? "t" : "n");
        out.open("div", "table").open("table").open("thead").open("tr");
        cells(out, "th", styles, header).close("thead").open("tbody");
        for (int r = 0; r < rows.size(); r++) {
            cells(isFlagged.test(r) ? out.open("tr", "flagged") : out.open("tr"), "td", styles, rows.get(r));
        }
        out.close("tbody").close("table").close("div");
    }

    private static Markup cells(Markup out, String tag, String[] styles, List<String> cells) {
        for (int c = 0; c < styles.length; c++) {
            out.open(tag, styles[c]).text(cells.get(c)).close(tag);
        }
        return out.close("tr");
    }
}
