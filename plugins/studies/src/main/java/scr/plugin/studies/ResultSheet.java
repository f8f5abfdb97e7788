package scr.plugin.studies;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import scr.support.text.TextTable;

/**
 * A table for people, on a terminal or in a page.
 *
 * @param header the columns' titles
 * @param labels how many columns, from the left, hold text rather than figures
 * @param rows the cells
 */
record ResultSheet(List<String> header, int labels, List<List<String>> rows) {
    void print(Consumer<String> out) {
        List<List<String>> lines =
                Stream.concat(Stream.of(header), rows.stream()).toList();
        TextTable.align(lines, c -> c < labels).forEach(out);
    }
}
