package scr.plugin.formats.table;

import java.io.IOException;
import java.util.List;
import scr.api.data.DataFile;
import scr.api.data.Table;
import scr.api.data.TableFormat;

/** Tables in the sheets of Excel workbooks. */
public final class Workbook implements TableFormat {
    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public String summary() {
        return "A sheet of an Excel workbook, named as in \"survey.xlsx#captures\".";
    }

    @Override
    public List<String> suffixes() {

        return List.of(".xlsx", ".xlsm", ".xls");
    }

    @Override
    public Table read(DataFile file) throws IOException {
        return Tabulator.read(file, new SheetRows(file), Tabulator.Dialect.SHEET, false);
    }
}
