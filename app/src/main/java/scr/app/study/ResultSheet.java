package scr.app.study;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.app.TextTable;

/**
 * A table for people, on a terminal or in a page.
 *
 * @param header the columns' titles
 * @param labels how many columns, from the left, hold text rather than figures
 * @param rows the cells
 */
record ResultSheet(List<String> header, int labels, List<List<String>> rows) {
    void print(PrintWriter out) {
        List<List<String>> lines =
                Stream.concat(Stream.of(header), rows.stream()).toList();
        TextTable.align(lines, c -> c < labels).forEach(out::println);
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
                .mapToObj(c -> "<" + tag + (c < labels ? ">" : " class=\"n\">") + StudyPage.escape(cells.get(c)) + "</"
                        + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }
}
