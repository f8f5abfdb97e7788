package scr.app.study;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table for people, on a terminal or in a page.
 *
 * @param header the columns' titles
 * @param labels how many columns, from the left, hold text rather than figures
 * @param rows the cells
 */
record Sheet(List<String> header, int labels, List<List<String>> rows) {
    void print(PrintWriter out) {
        List<List<String>> lines =
                Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = IntStream.range(0, header.size())
                .map(c -> lines.stream()
                        .mapToInt(row -> row.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : lines) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append(c < labels ? row.get(c) + padding : padding + row.get(c))
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n<thead>")
                .append(row(header, "th"))
                .append("</thead>\n<tbody>\n");
        rows.forEach(row -> html.append(row(row, "td")).append('\n'));
        return html.append("</tbody></table></div>\n").toString();
    }

    private String row(List<String> cells, String tag) {
        return IntStream.range(0, cells.size())
                .mapToObj(c ->
                        "<" + tag + (c < labels ? ">" : " class=\"n\">") + Page.escape(cells.get(c)) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }
}
