package scr.plugin.fielddata;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.support.data.Tables;

/** Finds a last row that sums up the others: by its label, or in any language by its numbers. */
final class TotalsRow {
    private static final Pattern LABEL = Pattern.compile(
            "(grand|sub)?(total(s|e|en|es|t|i|general)?|totaal|sum(me|ma|a)?|somm[ea]|som|soma|gesamt(summe|ergebnis)?|insgesamt|average|mean|mittelwert|moyenne"
                    + "|razem|celkem|yhteensa|toplam|jumlah|osszesen|итого|всего|合计|合計|总计|總計)");

    /** With fewer rows above it, a row may be their sum by chance. */
    private static final int FEWEST_ROWS = 4;

    private TotalsRow() {}

    static void refuse(Table table) {
        int last = table.rows() - 1;
        if (last < 2) {
            return;
        }
        List<Column> columns = Tables.columns(table);
        List<Column> words = columns.stream()
                .filter(column -> !column.isNumber(last) && !column.isMissing(last))
                .toList();
        List<Column> numbers =
                columns.stream().filter(column -> column.isNumber(last)).toList();
        if (words.size() > 1 || numbers.isEmpty() || (words.size() == 1 && !isStranger(words.get(0), last))) {
            return;
        }
        String label = words.isEmpty() ? "" : words.get(0).cell(last);
        boolean labelled = !label.isEmpty() || columns.get(0).isMissing(last);
        if (LABEL.matcher(Tables.fold(label)).matches()
                || (labelled && last >= FEWEST_ROWS && numbers.stream().allMatch(column -> isSum(column, last)))) {
            throw InputException.at(
                    table.location(last),
                    "The last row" + (label.isEmpty() ? "" : ", '" + label + "',") + " looks like a row of totals.",
                    "Delete it: every row must be a record.");
        }
    }

    /** Returns whether a label is unlike the others of its column, as Gesamt is among A1, A2 and so on. */
    private static boolean isStranger(Column column, int last) {
        String shape = column.cell(last).replaceAll("\\d+", "0");
        return shape.length() > 1
                && IntStream.range(0, last)
                        .noneMatch(
                                row -> column.cell(row).replaceAll("\\d+", "0").equals(shape));
    }

    private static boolean isSum(Column column, int last) {
        double[] values = IntStream.range(0, last)
                .filter(column::isNumber)
                .mapToDouble(column::number)
                .filter(value -> value != 0)
                .toArray();
        double sum = Arrays.stream(values).sum();
        return values.length == 0
                ? column.number(last) == 0
                : Math.abs(column.number(last) - sum) <= 1e-3 * Math.abs(sum);
    }
}
