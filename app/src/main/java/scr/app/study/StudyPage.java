package scr.app.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import scr.core.run.AtomicFiles;

/** A self-contained HTML page with no scripts. Text is escaped as it is added. */
final class StudyPage {
    private static final String STYLE = """
            body{font:15px/1.5 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:68rem;margin:2rem auto;padding:0 1rem}
            h1{font-size:1.6rem}h2{font-size:1.2rem;margin-top:2.2rem;border-bottom:1px solid #d5dae1}
            .scroll{overflow-x:auto}table{border-collapse:collapse;font-size:.88rem;margin:.6rem 0}
            th,td{padding:.2rem .6rem;text-align:left;border-bottom:1px solid #e6e9ee}
            .n{text-align:right;font-variant-numeric:tabular-nums}td.n{white-space:nowrap}
            .notice{border-left:4px solid #b45309;background:#fff7ed;padding:.5rem .8rem}
            svg{max-width:100%;height:auto}svg text{font:12px system-ui,sans-serif;fill:#1c2430}
            """;

    private final StringBuilder html = new StringBuilder();

    StudyPage(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n");
        element("title", title);
        html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        element("h1", title);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    void heading(String text) {
        element("h2", text);
    }

    void paragraph(String text) {
        element("p", text);
    }

    void notice(String text) {
        html.append("<p class=\"notice\">").append(escape(text)).append("</p>\n");
    }

    void add(ResultSheet sheet) {
        html.append(sheet.html());
    }

    void add(Svg figure) {
        html.append(figure.markup());
    }

    void write(Path file) throws IOException {
        byte[] bytes = (html + "</body>\n</html>\n").getBytes(StandardCharsets.UTF_8);
        AtomicFiles.write(file, out -> out.write(bytes));
    }

    private void element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }
}
