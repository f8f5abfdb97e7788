package scr.plugin.formats.importer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;

/** Reads single values by the rules of tables, for files that have no header. */
final class Values {
    private Values() {}

    /** Returns a column whose only row, 0, holds this value. */
    static Column of(String name, String text, Location location) {
        return Table.builder(location, List.of(name))
                .rowAt(location.line(), List.of(text))
                .build()
                .column(name);
    }

    static boolean isNumber(String text) {
        return of("value", text, Location.of("")).isNumber(0);
    }

    /** Returns an effort, which cannot be negative. */
    static double effort(Column column, int row) {
        if (column.number(row) < 0) {
            throw InputException.at(
                    column.location(row),
                    "The effort '" + column.cell(row) + "' is negative.",
                    "Write 0 for a detector that was not in use.");
        }
        return column.number(row);
    }

    /** Returns the first column that has one of these names. */
    static Optional<Column> first(Table table, String... names) {
        return Arrays.stream(names).flatMap(name -> table.find(name).stream()).findFirst();
    }

    /** Returns a row's values in some columns, by name, with an empty string for a missing one. */
    static Map<String, String> of(List<Column> columns, int row) {
        Map<String, String> values = new LinkedHashMap<>();
        columns.forEach(column -> values.put(column.name(), column.isMissing(row) ? "" : column.cell(row)));
        return values;
    }

    /** Runs a step for each row, and then reports all the rows that failed. */
    static void eachRow(int rows, IntConsumer step) {
        Problems problems = new Problems();
        IntStream.range(0, rows).forEach(row -> problems.check(() -> step.accept(row)));
        problems.throwIfAny();
    }
}
