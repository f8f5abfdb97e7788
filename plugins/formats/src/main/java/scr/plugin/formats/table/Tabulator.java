package scr.plugin.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Problems;
import scr.api.data.Table;

/** Makes a table of rows as people lay them out: under titles, beside R's row names, with decimal commas. */
final class Tabulator {
    /** What the kind of file says about its rows. */
    enum Dialect {
        /** Cells may be left out at the end of a row, and numbers are not text. */
        SHEET,
        /** The separator of countries that write decimal commas. */
        SEMICOLONS,
        /** The header may follow a comment mark. */
        SPACES,
        /** Commas, tabs and the like. */
        OTHER
    }

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");
    private static final Pattern FLOATING =
            Pattern.compile("[0-9]{1,9}(\\.0{1,20}|(\\.[0-9]{1,20})?[eE]\\+[0-9]{1,2})");
    private static final Pattern ROW_NUMBER = Pattern.compile("[0-9.]*");

    private final DataFile file;
    private final Rows rows;
    private final Dialect dialect;
    private final Row header;
    private final Problems problems = new Problems();

    /** The name of each position in a row; empty where there is none. */
    private final List<String> names;

    private final boolean dropsFirst;
    private final DecimalMarks[] marks;
    private Row last;

    private Tabulator(DataFile file, Rows rows, Dialect dialect, List<Row> sample, boolean byPosition) {
        this.file = file;
        this.rows = rows;
        this.dialect = dialect;
        Header found = Header.in(sample);
        header = !found.isData()
                ? found.row()
                : new Row(
                        found.row().line() - 1,
                        IntStream.rangeClosed(1, found.row().cells().size())
                                .mapToObj(k -> "V" + k)
                                .toList());
        Limits.COLUMNS.check(header.cells().size(), file.at(header.line()));
        last = header;
        names = new ArrayList<>(header.cells());
        if (dialect == Dialect.SPACES && names.get(0).equals("#")) {
            names.remove(0);
        }
        dropsFirst = nameRowNames(sample.stream().filter(this::isData).toList(), found.isOfMatrix());
        Set<String> taken = new HashSet<>(Set.of("", "NA"));
        for (int c = dropsFirst ? 1 : 0; byPosition && c < names.size(); c++) {
            int column = c;
            if (!taken.add(names.get(c))
                    && sample.stream().anyMatch(row -> !row.cell(column).isEmpty())) {
                names.set(c, "V" + (c + 1));
            }
        }
        while (names.size() > 1 && names.get(names.size() - 1).isEmpty()) {
            names.remove(names.size() - 1);
        }
        marks = Stream.generate(DecimalMarks::new).limit(names.size()).toArray(DecimalMarks[]::new);
    }

    static Table read(DataFile file, Rows rows, Dialect dialect, boolean byPosition) throws IOException {
        List<Row> sample = rows.first(Header.SAMPLE);
        if (sample.isEmpty()) {
            throw InputException.at(file.at(0), "The table is empty.", "It needs a header row that names its columns.");
        }
        return new Tabulator(file, rows, dialect, sample, byPosition).read();
    }

    /** Finds R's column of row names. Labels are kept as {@code id}; returns true if it only numbers the rows. */
    private boolean nameRowNames(List<Row> data, boolean matrix) {
        boolean numbers =
                data.stream().allMatch(row -> ROW_NUMBER.matcher(row.cell(0)).matches());
        boolean unique = data.stream().map(row -> row.cell(0)).distinct().count() == data.size();
        boolean shifted = !data.isEmpty()
                && dialect != Dialect.SHEET
                && data.stream().allMatch(row -> row.cells().size() == names.size() + 1)
                && data.stream().anyMatch(row -> !row.cell(names.size()).isEmpty());
        // R's write.table leaves out the header of row names. Only 1, 2, 3... tells that from a column without a name.
        if (shifted && unique && countsUp(data) && !header.cell(0).equals("#")) {
            names.add(0, "");
        }
        if (names.size() > 1
                && names.get(0).equals("X")
                && !names.contains("Y")
                && Header.names(names.subList(1, names.size()), "x")) {
            names.set(0, "");
        }
        if (!names.get(0).isEmpty()) {
            return false;
        }
        // The rows of a matrix are named after the detectors, which may be numbers in any order.
        if ((!numbers || matrix) && names.stream().noneMatch("id"::equalsIgnoreCase)) {
            names.set(0, "id");
            return false;
        }
        return true;
    }

    /** Returns whether the first cells number the rows, and the header's first name is not that of such numbers. */
    private boolean countsUp(List<Row> data) {
        return countsFromOne(data)
                && (dialect == Dialect.SPACES
                        || data.stream()
                                .anyMatch(
                                        row -> !ROW_NUMBER.matcher(row.cell(1)).matches()));
    }

    private static boolean countsFromOne(List<Row> data) {
        return IntStream.range(0, data.size()).allMatch(i -> data.get(i).cell(0).equals(Integer.toString(i + 1)));
    }

    private Table read() throws IOException {
        Rows.Size size = new Rows.Size(file);
        eachDataRow(row -> {
            size.add(row);
            inspect(row);
        });
        if (last.cells().stream().limit(1).anyMatch(TOTAL.asMatchPredicate()) && last.line() > header.line()) {
            problems.add(
                    file.at(last.line()),
                    "The last row, '" + last.cell(0) + "', looks like a row of totals.",
                    "Delete it: every row must be a record.");
        }
        boolean[] commas = decimalCommas();
        problems.throwIfAny();
        Table.Builder table = Table.builder(
                file.at(header.line()),
                names.stream().filter(name -> !name.isEmpty()).toList());
        List<Boolean> periods = names.stream()
                .map(name -> Header.names(List.of(name), "session") || Header.names(List.of(name), "occasion"))
                .toList();
        eachDataRow(row -> {
            List<String> cells = new ArrayList<>(names.size());
            for (int c = 0; c < names.size(); c++) {
                if (!names.get(c).isEmpty()) {
                    String cell = commas[c] ? DecimalMarks.withPoint(row.cell(c)) : row.cell(c);
                    cells.add(periods.get(c) ? asWholeNumber(cell) : cell);
                }
            }
            table.rowAt(row.line(), cells);
        });
        return table.build();
    }

    /** Sessions and occasions are labels, but some tools write session 2 as 2.0 or 2E+00 in one table of several. */
    private static String asWholeNumber(String label) {
        if (!FLOATING.matcher(label).matches()) {
            return label;
        }
        BigDecimal number = new BigDecimal(label).stripTrailingZeros();
        return number.scale() <= 0 ? number.toPlainString() : label;
    }

    private void eachDataRow(Consumer<Row> action) throws IOException {
        rows.visit(row -> {
            if (isData(row)) {
                action.accept(row);
            }
            return true;
        });
    }

    /** Comments start with a lone #, so that an animal called #12 is kept. */
    private boolean isData(Row row) {
        String first = row.cell(0);
        boolean comment = (first.equals("#") || first.startsWith("# ") || first.startsWith("```"))
                && (dialect == Dialect.SPACES || row.filled() < Math.max(2, header.filled()));
        return row.line() > header.line() && !comment;
    }

    private void inspect(Row row) {
        last = row;
        if (row.cells().equals(header.cells())) {
            problems.add(file.at(row.line()), "The header row is repeated here.", "Delete this row.");
        } else if (row.cells().size() < names.size() && dialect != Dialect.SHEET) {
            problems.add(
                    file.at(row.line()),
                    "This row has " + row.cells().size() + " of the " + names.size() + " values that the header names.",
                    "Give each column a value, with NA for an unknown one, and use the same separator throughout.");
        }
        for (int c = dropsFirst ? 1 : 0; c < row.cells().size(); c++) {
            if (c < names.size() && !names.get(c).isEmpty()) {
                marks[c].see(row.line(), row.cell(c));
            } else if (!row.cell(c).isEmpty()) {
                problems.add(
                        file.at(row.line()),
                        String.format("The value '%.40s' is in column %s, which has no name.", row.cell(c), c + 1),
                        "Name the column in the header row, or quote any value that holds the separator"
                                + " (such as a decimal comma).");
                return;
            }
        }
    }

    /** Commas that could group thousands are left as they are, and refused if the column is read as numbers. */
    private boolean[] decimalCommas() {
        boolean proved = Arrays.stream(marks).anyMatch(DecimalMarks::provesDecimalComma);
        boolean[] commas = new boolean[marks.length];
        for (int c = 0; c < marks.length; c++) {
            commas[c] = marks[c].hasOnlyCommas() && (proved || dialect == Dialect.SEMICOLONS);
            boolean doubt = marks[c].looksGrouped() || (dialect != Dialect.SHEET && (proved || commas[c]));
            if (doubt && marks[c].hasDoubtfulPoint()) {
                Row example = marks[c].doubtfulPoint();
                problems.add(
                        file.at(example.line()),
                        "The point in '" + example.cell(0) + "' of '" + names.get(c)
                                + "' could mark decimals or thousands.",
                        "Use one decimal mark throughout, and do not group digits.");
            }
        }
        return commas;
    }
}
