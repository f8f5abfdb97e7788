package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.DataFile;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.plugin.formats.table.PositionalTables;
import scr.plugin.formats.table.Row;
import scr.plugin.formats.table.SheetRows;
import scr.plugin.formats.table.TextRows;
import scr.support.data.Tables;

/**
 * The rows of a file in secr's layout, whose columns go by position.
 *
 * @param header the names of the columns, which only sheets and a few text files have
 * @param commented their names in a comment above the data, where one name may stand for all the columns of usage
 */
record SecrFile(DataFile file, List<String> header, List<String> commented, List<Row> rows) {
    /**
     * Reads a file, without comments, titles or header.
     *
     * @param numeric a column that holds a number in every row of data
     */
    static SecrFile read(DataFile file, int numeric) throws IOException {
        boolean sheet = PositionalTables.isWorkbook(file);
        List<Row> all = new ArrayList<>();
        List<String> commented = List.of();
        for (Row row : (sheet ? new SheetRows(file) : text(file)).all(file)) {
            Row plain = sheet ? row : uncommented(row);
            if (all.isEmpty() && plain.filled() == 0) {
                commented = namesIn(row, commented);
            }
            if (plain.filled() > 0) {
                all.add(plain);
            }
        }
        // Titles are too short to be data, and the one row after them may be a header.
        int start = 0;
        while (start < all.size() && sheet && all.get(start).filled() <= numeric) {
            start++;
        }
        boolean named = start < all.size()
                && all.get(start).filled() > numeric
                && all.get(start).cells().stream().limit(numeric + 1L).noneMatch(Values::isNumber);
        List<Row> rows = all.subList(named ? start + 1 : start, all.size());
        if (rows.isEmpty()) {
            throw InputException.at(file.at(0), "There are no rows of data.", "Check that this is the right file.");
        }
        return new SecrFile(file, named ? all.get(start).cells() : List.of(), commented, rows);
    }

    /** Returns the names in a comment such as {@code # ID x y / cover}, or else those found before. */
    private static List<String> namesIn(Row comment, List<String> before) {
        List<String> words = comment.cells().stream()
                .map(cell -> cell.replaceFirst("^#+\\s*", ""))
                .dropWhile(String::isEmpty)
                .toList();
        if (words.size() == 1) {
            words = List.of(words.get(0).split("\\s+", -1));
        }
        boolean traps = words.size() > 2 && Tables.fold(words.get(1)).matches("(utm)?x.*|east.*");
        boolean captures = words.size() > 3 && Tables.fold(words.get(2)).matches("occ.*|so");
        return traps || captures ? words : before;
    }

    /**
     * Puts the columns that the header calls by these names first, in that order, if it has them all. A header that
     * does not is no more than a comment to secr.
     */
    SecrFile arranged(List<String> names, Importer.Request request) {
        List<String> unique = IntStream.range(0, header.size())
                .mapToObj(k -> header.indexOf(header.get(k)) == k ? header.get(k) : "V" + (k + 1))
                .toList();
        Table probe = request.renamed(Table.builder(file.at(0), unique).build());
        List<Integer> order = new ArrayList<>();
        names.forEach(name -> new Problems()
                .check(() -> probe.find(name)
                        .ifPresent(column -> order.add(probe.columns().indexOf(column.name())))));
        if (Set.copyOf(order).size() < names.size()
                || order.equals(IntStream.range(0, names.size()).boxed().toList())) {
            return this;
        }
        request.note("The columns of " + file.label() + " are taken by their names: "
                + order.stream().map(header::get).collect(Collectors.joining(", ")) + ".");
        UnaryOperator<Row> arrange = row -> new Row(
                row.line(),
                Stream.concat(
                                order.stream(),
                                IntStream.range(0, row.cells().size()).boxed().filter(k -> !order.contains(k)))
                        .map(row::cell)
                        .toList());
        return new SecrFile(
                file,
                arrange.apply(new Row(0, header)).cells(),
                commented,
                rows.stream().map(arrange).toList());
    }

    /** Returns a row's cell as a column whose only row is 0. */
    Column cell(Row row, int column, String name) {
        return Values.of(name, row.cell(column), file.at(row.line()));
    }

    /** Names values by the user's list, or else by the header, or else V1, V2... */
    Map<String, String> covariates(Row row, List<String> values, List<String> names, int firstColumn) {
        if (!names.isEmpty() && values.size() > names.size()) {
            throw InputException.at(
                    file.at(row.line()),
                    "This row has " + values.size() + " covariates, but " + names.size() + " are named.",
                    "Name each one, separated by commas.");
        }
        Map<String, String> covariates = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            String headed =
                    firstColumn + i < header.size() ? header.get(firstColumn + i) : commentedName(i, values.size());
            String name = names.isEmpty() ? headed : names.get(i);
            Column value = Values.of("covariate", values.get(i), file.at(row.line()));
            covariates.put(name.isEmpty() ? "V" + (i + 1) : name, value.isMissing(0) ? "" : value.cell(0));
        }
        return covariates;
    }

    /** Returns the name that the comment gives one of so many covariates, which come last. */
    private String commentedName(int index, int count) {
        List<String> words = commented.stream()
                .flatMap(word -> Stream.of(word.split("/", -1)))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
        int first = words.size() - count;
        return first >= 3 && !Tables.fold(words.get(first)).matches("usage|effort|detector|trap(id)?|y")
                ? words.get(first + index)
                : "";
    }

    /** Takes the separator of the first line that is not a comment. */
    private static TextRows text(DataFile file) throws IOException {
        TextRows spaced = new TextRows(file, ' ');
        List<String> first = new ArrayList<>();
        spaced.visit(row -> !first.addAll(uncommented(row).cells()));
        String line = String.join(" ", first);
        if (line.contains(";")) {
            return new TextRows(file, ';');
        }
        boolean commas = first.stream().anyMatch(cell -> cell.contains(","))
                && (first.size() < 3
                        || first.get(0).contains(",")
                        || first.get(1).startsWith(","));
        return commas ? new TextRows(file, ',') : spaced;
    }

    private static Row uncommented(Row row) {
        List<String> cells = new ArrayList<>();
        for (String cell : row.cells()) {
            int mark = cell.indexOf('#');
            if (mark != 0) {
                cells.add(mark < 0 ? cell : cell.substring(0, mark).strip());
            }
            if (mark >= 0) {
                break;
            }
        }
        return new Row(row.line(), cells);
    }
}
