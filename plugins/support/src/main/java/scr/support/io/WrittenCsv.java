package scr.support.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.api.data.TableFormat;

/**
 * Reads back what {@link CsvWriter} wrote. Unlike a {@link TableFormat} it guesses at nothing.
 *
 * @since 0.2.0
 */
public final class WrittenCsv {
    private WrittenCsv() {}

    /** Returns the table in a file; {@code name} is what messages call it. */
    public static Table read(Path file, String name) throws IOException {
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().skipEmptyLines(false).ofCsvRecord(file)) {
            Iterator<CsvRecord> records = reader.iterator();
            Table.Builder table = Table.builder(new Location(name, 1), cells(records.next()));
            records.forEachRemaining(row -> table.rowAt((int) row.getStartingLineNumber(), cells(row)));
            return table.build();
        }
    }

    private static List<String> cells(CsvRecord row) {
        return row.getFields().stream()
                .map(cell -> cell.startsWith("'") && CsvWriter.isFormula(cell.substring(1)) ? cell.substring(1) : cell)
                .toList();
    }
}
