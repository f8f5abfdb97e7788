package scr.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Lines up a table for a terminal.
 *
 * @since 0.2.0
 */
public final class TextTable {
    private TextTable() {}

    /**
     * Returns one line for each row, in a list that may be changed.
     *
     * @param isText which columns are set flush left; the others hold figures, and are set flush right
     */
    public static List<String> align(List<List<String>> rows, IntPredicate isText) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], row.get(c).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append(isText.test(c) ? row.get(c) + padding : padding + row.get(c))
                        .append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
