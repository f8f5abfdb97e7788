package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import scr.api.data.Column;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.plugin.formats.table.Row;
import scr.plugin.formats.table.SheetRows;
import scr.plugin.formats.table.TextRows;

/**
 * The rows of a file in secr's layout, whose columns go by position.
 *
 * @param header the names of the columns, which only sheets and a few text files have
 */
record SecrFile(DataFile file, List<String> header, List<Row> rows) {
    /**
     * Reads a file, without comments, titles or header.
     *
     * @param numeric a column that holds a number in every row of data
     */
    static SecrFile read(DataFile file, int numeric) throws IOException {
        boolean sheet = isWorkbook(file);
        List<Row> all = new ArrayList<>();
        for (Row row : (sheet ? new SheetRows(file) : text(file)).all(file)) {
            Row plain = sheet ? row : uncommented(row);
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
                && all.get(start).cells().stream().limit(numeric + 2L).noneMatch(Values::isNumber);
        List<Row> rows = all.subList(named ? start + 1 : start, all.size());
        if (rows.isEmpty()) {
            throw InputException.at(file.at(0), "There are no rows of data.", "Check that this is the right file.");
        }
        return new SecrFile(file, named ? all.get(start).cells() : List.of(), rows);
    }

    static boolean isWorkbook(DataFile file) {
        return file.path().toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.xls[xm]?");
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
            String headed = firstColumn + i < header.size() ? header.get(firstColumn + i) : "";
            String name = names.isEmpty() ? headed : names.get(i);
            Column value = Values.of("covariate", values.get(i), file.at(row.line()));
            covariates.put(name.isEmpty() ? "V" + (i + 1) : name, value.isMissing(0) ? "" : value.cell(0));
        }
        return covariates;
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
                && (first.size() < 3 || first.get(0).contains(","));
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
