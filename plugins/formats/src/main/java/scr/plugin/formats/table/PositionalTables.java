package scr.plugin.formats.table;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import scr.api.data.DataFile;
import scr.api.data.Table;
import scr.api.data.TableFormat;

/**
 * Reads the tables of tools that go by the position of a column, whose headers may therefore be repeated or left out.
 * Such a column is named V and its position.
 */
public final class PositionalTables {
    private PositionalTables() {}

    /** Returns whether a file is a workbook, by its name. */
    public static boolean isWorkbook(DataFile file) {
        return hasEnding(file, new Workbook());
    }

    /** Returns the table in a text file or a sheet; nothing for any other format. */
    public static Optional<Table> read(DataFile file) throws IOException {
        if (isWorkbook(file)) {
            return Optional.of(Tabulator.read(file, new SheetRows(file), Tabulator.Dialect.SHEET, true));
        }
        return hasEnding(file, new DelimitedText()) ? Optional.of(DelimitedText.read(file, true)) : Optional.empty();
    }

    private static boolean hasEnding(DataFile file, TableFormat format) {
        return format.suffixes().stream().anyMatch(file.path().toString().toLowerCase(Locale.ROOT)::endsWith);
    }
}
