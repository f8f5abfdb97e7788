package scr.api.data;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One immutable column. Cells are text, so the identifier {@code 01} is not {@code 1}; the reader says what it expects,
 * and gets an {@link InputException} with file, line, value and remedy if the cell is something else.
 *
 * @since 0.1.0
 */
public final class Column {
    private static final Set<String> TRUE = Set.of("true", "t", "yes", "y");
    private static final Set<String> FALSE = Set.of("false", "f", "no", "n");

    private static final String UNGROUP =
            "A comma could mark decimals or thousands: use a decimal point, and do not group digits.";

    private final String name;
    private final int rows;
    private final IntFunction<String> cells;
    private final IntFunction<Location> locations;

    /** Parsed on first use; NaN where the cell is not a number. */
    private volatile double @Nullable [] numbers;

    Column(String name, int rows, IntFunction<String> cells, IntFunction<Location> locations) {
        this.name = name;
        this.rows = rows;
        this.cells = cells;
        this.locations = locations;
    }

    /** Returns a column of numbers that keeps no text, for sources as large as rasters. NaN is a missing value. */
    public static Column ofNumbers(String name, Location source, double[] values) {
        double[] copy = values.clone();
        Column column = new Column(name, copy.length, row -> Cells.format(copy[row]), row -> source);
        column.numbers = copy;
        return column;
    }

    /** Returns the name as the file has it. */
    public String name() {
        return name;
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns where a row was read. Rows count from 0. */
    public Location location(int row) {
        return locations.apply(row);
    }

    /** Returns a cell as written, missing or not. */
    public String cell(int row) {
        return cells.apply(row);
    }

    /** Returns whether a cell is empty or a spelling of NA. */
    public boolean isMissing(int row) {
        double[] parsed = numbers;
        return (parsed == null || Double.isNaN(parsed[row])) && Cells.isMissing(cell(row));
    }

    /** Returns whether a cell holds a finite number. */
    public boolean isNumber(int row) {
        double[] parsed = numbers;
        // One cell of a column of labels is no reason to parse and keep them all.
        return !Double.isNaN(parsed == null ? Cells.parse(cell(row)) : parsed[row]);
    }

    /** Returns a cell's text. A missing value is an error. */
    public String text(int row) {
        String text = cell(row);
        if (Cells.isMissing(text)) {
            String found = text.isEmpty() ? "is empty" : "is missing (" + Cells.quote(text) + ")";
            throw InputException.at(location(row), "The value of '" + name + "' " + found + ".", "Fill it in.");
        }
        if (Cells.isSpreadsheetError(text)) {
            throw InputException.at(
                    location(row),
                    "The value of '" + name + "' is the spreadsheet error " + Cells.quote(text) + ".",
                    "Correct the formula, and save the table again.");
        }
        return text;
    }

    /** Returns a cell's finite number. A missing value is an error. */
    public double number(int row) {
        double value = numbers()[row];
        if (Double.isNaN(value)) {
            throw wrong(
                    row,
                    "a number",
                    Cells.hasSeparators(cell(row))
                            ? UNGROUP
                            : "Write a plain number such as 12.5, without units or notes.");
        }
        return value;
    }

    /** Returns a cell's whole number. A missing value is an error. */
    public int integer(int row) {
        double value = number(row);
        if (value != (int) value) {
            throw wrong(row, "a whole number below two billion", "Write a whole number such as 3.");
        }
        return (int) value;
    }

    /** Returns a cell's 1 or 0, also written as true or false, or yes or no. A missing value is an error. */
    public boolean flag(int row) {
        String word = text(row).toLowerCase(Locale.ROOT);
        double value = numbers()[row];
        if (value == 1 || TRUE.contains(word)) {
            return true;
        }
        if (value == 0 || FALSE.contains(word)) {
            return false;
        }
        throw wrong(row, "1 or 0", "Write 1 for yes and 0 for no.");
    }

    /**
     * Returns whether this column holds numbers rather than the levels of a factor. Missing values do not count.
     *
     * @throws InputException if most values are numbers and some are not, which is more likely a slip than a factor
     */
    public boolean isNumeric() {
        double[] parsed = numbers();
        int numeric = 0;
        int words = 0;
        for (int row = 0; row < rows; row++) {
            if (!Double.isNaN(parsed[row]) || Cells.hasSeparators(cell(row))) {
                numeric++;
            } else if (!isMissing(row)) {
                words++;
            }
        }
        if (numeric <= words) {
            return false;
        }
        Problems problems = new Problems();
        for (int row = 0; row < rows; row++) {
            if (Double.isNaN(parsed[row]) && !isMissing(row)) {
                problems.add(stray(row));
            }
        }
        problems.throwIfAny();
        return true;
    }

    /** Returns the distinct values that are not missing, in {@link Names#NATURAL} order. */
    public List<String> levels() {
        return IntStream.range(0, rows)
                .mapToObj(cells)
                .distinct()
                .filter(text -> !Cells.isMissing(text))
                .sorted(Names.NATURAL)
                .toList();
    }

    private InputException stray(int row) {
        return wrong(
                row,
                "a number like the rest of its column",
                Cells.hasSeparators(cell(row))
                        ? UNGROUP
                        : "Correct it, or write NA if it is unknown. If these are labels, start every one with a letter.");
    }

    private InputException wrong(int row, String expected, String remedy) {
        String message = "The value " + Cells.quote(text(row)) + " of '" + name + "' is not " + expected + ".";
        return InputException.at(location(row), message, remedy);
    }

    private double[] numbers() {
        double[] parsed = numbers;
        if (parsed == null) {
            parsed = IntStream.range(0, rows)
                    .mapToDouble(row -> Cells.parse(cell(row)))
                    .toArray();
            numbers = parsed;
        }
        return parsed;
    }
}
