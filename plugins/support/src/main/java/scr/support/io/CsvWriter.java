package scr.support.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import scr.api.data.Column;
import scr.api.data.Table;

/**
 * Writes CSV files in which a user's text stays text, even in a spreadsheet.
 *
 * @since 0.2.0
 */
public final class CsvWriter {
    private static final int BUFFER = 1 << 15;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    private boolean rowStarted;

    /** Writes the rows of a file. */
    @FunctionalInterface
    public interface Rows {
        /** Writes each row's cells, and ends each row. */
        void writeTo(CsvWriter csv) throws IOException;
    }

    private CsvWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes a file, which appears only once it is whole. */
    public static void write(Path file, List<String> header, Rows rows) throws IOException {
        AtomicFiles.write(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            header.forEach(csv::text);
            csv.endRow();
            rows.writeTo(csv);
            csv.flush();
        });
    }

    /** Writes a table. */
    public static void write(Path file, Table table) throws IOException {
        List<Column> columns = table.columns().stream().map(table::column).toList();
        write(file, table.columns(), csv -> {
            for (int row = 0; row < table.rows(); row++) {
                for (Column column : columns) {
                    csv.text(column.cell(row));
                }
                csv.endRow();
            }
        });
    }

    /** Adds a cell of text. An apostrophe goes before text that a spreadsheet would run as a formula. */
    public CsvWriter text(String text) {
        String safe = isFormula(text) ? "'" + text : text;
        boolean quoted = false;
        for (int i = 0; i < safe.length(); i++) {
            quoted |= ",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0;
        }
        nextCell().append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
        return this;
    }

    static boolean isFormula(String text) {
        return !text.isEmpty()
                && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                && !NUMBER.matcher(text).matches();
    }

    /** Adds a number, to nine significant digits. NaN is written {@code NA}. */
    public CsvWriter number(double value) {
        return exact(Decimals.round(value));
    }

    /** Adds a number with all its digits. */
    public CsvWriter exact(double value) {
        Decimals.append(nextCell(), value);
        return this;
    }

    /** Ends a row. */
    public void endRow() throws IOException {
        pending.append('\n');
        rowStarted = false;
        if (pending.length() >= BUFFER) {
            flush();
        }
    }

    private StringBuilder nextCell() {
        if (rowStarted) {
            pending.append(',');
        }
        rowStarted = true;
        return pending;
    }

    private void flush() throws IOException {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }
}
