package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.plugin.formats.table.PositionalTables;
import scr.support.data.Tables;

/**
 * A trap data file of oSCR or SPACECAP: name, X and Y, then any columns of operation, then a column of / and
 * covariates.
 */
final class TrapData {
    private static final Pattern BY_OCCASION = Pattern.compile("(.+)\\.([1-9][0-9]{0,4})");

    private final Table table;
    private final Column id;
    private final Column x;
    private final Column y;
    private final List<Column> operation;
    private final List<Column> covariates;

    TrapData(String name, Importer.Request request) throws IOException {
        table = PositionalTables.read(request.file(name)).map(request::renamed).orElseGet(() -> request.table(name));
        List<Column> columns = Tables.columns(table);
        if (columns.size() < 3 || table.rows() == 0) {
            throw InputException.at(
                    Location.of(table.source()),
                    "This is not a TDF.",
                    "Give a row for each trap, with its name, X and Y.");
        }
        boolean named = table.has("x") && table.has("y");
        x = named ? table.column("x") : columns.get(1);
        y = named ? table.column("y") : columns.get(2);
        List<Column> rest =
                columns.stream().filter(column -> column != x && column != y).toList();
        id = table.columns().contains("detector") ? table.column("detector") : rest.get(0);
        int start = 1 + Stream.of(id, x, y).mapToInt(columns::indexOf).max().orElseThrow();
        int separator = IntStream.range(start, columns.size())
                .filter(c -> columns.get(c).cell(0).equals("/"))
                .findFirst()
                .orElse(columns.size());
        operation = columns.subList(start, separator);
        covariates = rest.stream()
                .filter(column -> column != id && !operation.contains(column) && columns.indexOf(column) != separator)
                .toList();
        Optional<Column> odd = operation.stream()
                .filter(column -> IntStream.range(0, column.rows())
                        .anyMatch(row -> column.isNumber(row) && column.number(row) > 1))
                .findFirst();
        odd.ifPresent(
                column -> request.note(
                        "In " + table.source() + ", '" + column.name()
                                + "' is read as the effort of an occasion, though it holds values above 1. If it is a covariate, put a column of / before it."));
    }

    /** Returns the traps, with covariates that change over so many occasions. */
    List<Trap> traps(int occasions) {
        List<Column> constant = new ArrayList<>();
        Map<String, List<Column>> varying = new LinkedHashMap<>();
        for (Column column : covariates) {
            Matcher name = BY_OCCASION.matcher(column.name());
            if (name.matches()) {
                varying.computeIfAbsent(
                        name.group(1),
                        stem -> IntStream.rangeClosed(1, occasions)
                                .mapToObj(k -> table.column(stem + "." + k))
                                .toList());
            } else {
                constant.add(column);
            }
        }
        List<Trap> traps = new ArrayList<>();
        Values.eachRow(table.rows(), row -> {
            Map<String, List<String>> series = new LinkedHashMap<>();
            varying.forEach((name, each) ->
                    series.put(name, List.copyOf(Values.of(each, row).values())));
            traps.add(new Trap(
                    id.text(row),
                    x.number(row),
                    y.number(row),
                    operation.stream().map(column -> Values.effort(column, row)).toList(),
                    Values.of(constant, row),
                    series,
                    table.location(row)));
        });
        return traps;
    }
}
