package scr.support.data;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.Location;
import scr.api.data.Table;

/**
 * Makes changed copies of tables. Each row keeps the line that it was read from.
 *
 * @since 0.2.0
 */
public final class Tables {
    private Tables() {}

    /** Returns a table in which some columns have new names, given by their old ones. */
    public static Table renamed(Table table, Map<String, String> names) {
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        cells(table).forEach((name, cells) -> columns.put(names.getOrDefault(name, name), cells));
        return names.isEmpty() ? table : build(table, columns, row -> true);
    }

    /** Returns a table with a column added, or put in place of the one with exactly that name. */
    public static Table with(Table table, String name, IntFunction<String> values) {
        Map<String, IntFunction<String>> columns = cells(table);
        columns.put(name, values);
        return build(table, columns, row -> true);
    }

    /** Returns the rows that pass a test. */
    public static Table rows(Table table, IntPredicate keep) {
        return build(table, cells(table), keep);
    }

    /** Returns the columns, in order. */
    public static List<Column> columns(Table table) {
        return table.columns().stream().map(table::column).toList();
    }

    /** Returns a header in lower case, without accents, punctuation, spaces or a unit in brackets. */
    public static String fold(String header) {
        return Normalizer.normalize(header.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("[(\\[].*[)\\]]$|[^\\p{L}\\p{N}]", "");
    }

    private static Map<String, IntFunction<String>> cells(Table table) {
        Map<String, IntFunction<String>> cells = new LinkedHashMap<>();
        columns(table).forEach(column -> cells.put(column.name(), column::cell));
        return cells;
    }

    private static Table build(Table table, Map<String, IntFunction<String>> columns, IntPredicate keep) {
        Table.Builder copy = Table.builder(new Location(table.source(), 1), List.copyOf(columns.keySet()));
        IntStream.range(0, table.rows())
                .filter(keep)
                .forEach(row -> copy.rowAt(
                        table.location(row).line(),
                        columns.values().stream().map(cells -> cells.apply(row)).toList()));
        return copy.build();
    }
}
