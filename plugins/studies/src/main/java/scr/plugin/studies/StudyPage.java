package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import scr.support.html.Html;
import scr.support.html.Markup;
import scr.support.html.Svg;
import scr.support.io.AtomicFiles;

/** A self-contained HTML page with no scripts. Text is escaped as it is added. */
final class StudyPage {
    private static final String STYLE = """
            body{font:15px/1.5 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:68rem;margin:2rem auto;padding:0 1rem}
            h1{font-size:1.6rem}h2{font-size:1.2rem;margin-top:2.2rem;border-bottom:1px solid #d5dae1}
            .table{overflow-x:auto}table{border-collapse:collapse;font-size:.88rem;margin:.6rem 0}
            th,td{padding:.2rem .6rem;text-align:left;border-bottom:1px solid #e6e9ee}
            .n{text-align:right;font-variant-numeric:tabular-nums}td.n{white-space:nowrap}
            .notice{border-left:4px solid #b45309;background:#fff7ed;padding:.5rem .8rem}
            svg{max-width:100%;height:auto}
            """;

    private final Markup html;

    StudyPage(String title) {
        html = Html.page(title, STYLE, false).element("h1", title);
    }

    void heading(String text) {
        html.raw("\n").element("h2", text);
    }

    void paragraph(String text) {
        html.element("p", text);
    }

    void notice(String text) {
        html.open("p", "notice").text(text).close("p");
    }

    void add(ResultSheet sheet) {
        Html.table(html, sheet.header(), sheet.rows(), c -> c < sheet.labels(), row -> false);
    }

    void add(Svg figure, String label) {
        figure.writeTo(html, label);
    }

    void write(Path file) throws IOException {
        AtomicFiles.write(file, html + "</body></html>\n");
    }
}
