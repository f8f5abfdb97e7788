package scr.plugin.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.data.TableFormat;
import scr.plugin.formats.table.Tabulator.Dialect;

/** Tables in text files, whose separator, encoding and decimal mark are found from their content. */
public final class DelimitedText implements TableFormat {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String summary() {
        return "Tables separated by commas, semicolons, tabs or spaces, in UTF-8, UTF-16 or Windows-1252.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".csv", ".tsv", ".txt", ".tab", ".dat", ".csv.gz", ".tsv.gz", ".txt.gz");
    }

    @Override
    public Table read(DataFile file) throws IOException {
        return read(file, false);
    }

    static Table read(DataFile file, boolean byPosition) throws IOException {
        char separator = separator(file);
        Dialect dialect = switch (separator) {
            case ';' -> Dialect.SEMICOLONS;
            case ' ' -> Dialect.SPACES;
            default -> Dialect.OTHER;
        };
        return Tabulator.read(file, new TextRows(file, separator), dialect, byPosition);
    }

    /** Takes the first separator that yields a header with standard names; failing that, the widest header. */
    private static char separator(DataFile file) throws IOException {
        char widest = ',';
        int width = 1;
        for (char separator : SEPARATORS) {
            List<Row> sample = sample(new TextRows(file, separator));
            if (sample.isEmpty()) {
                continue;
            }
            Header header = Header.in(sample);
            int split = (int) sample.stream()
                    .filter(row ->
                            row.line() >= header.row().line() && row.cells().size() > 1)
                    .count();
            int below = (int) sample.stream()
                    .filter(row -> row.line() >= header.row().line())
                    .count();
            if (header.row().filled() < 2 || 2 * split <= below) {
                continue;
            }
            if (header.known() > 0) {
                return separator;
            }
            if (header.row().filled() > width && (separator != ' ' || width == 1)) {
                width = header.row().filled();
                widest = separator;
            }
        }
        return widest;
    }

    private static List<Row> sample(Rows rows) throws IOException {
        List<Row> sample = new ArrayList<>();
        try {
            rows.visit(row -> sample.add(row) && sample.size() < Header.SAMPLE);
            return sample;
        } catch (InputException e) {
            // Quotes look misplaced under the wrong separator. A true fault comes up again when the table is read.
            return sample;
        }
    }
}
