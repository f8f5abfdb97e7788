package scr.plugin.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;

/**
 * The rows of one sheet of an Excel workbook.
 *
 * @param file the workbook; its part is the sheet's name or number, and may be empty if only one sheet is in use
 */
public record SheetRows(DataFile file) implements Rows {

    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
        try {
            if (BinarySheetRows.isBinary(file)) {
                new BinarySheetRows(file).visit(visitor);
                return;
            }
            checkUnpackedSize();
            try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
                List<Sheet> sheets = book.getSheets().toList();
                SheetCells.choose(
                                file,
                                sheets.stream().map(Sheet::getName).toList(),
                                index -> each -> visit(sheets.get(index), each))
                        .visit(visitor);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook by whichever exception comes first.
            throw InputException.at(
                    file.at(0),
                    "This is not a readable workbook: it is damaged, has a password or is from before Excel 97.",
                    "Open it in a spreadsheet and save it again as .xlsx or as CSV.");
        }
    }

    private static void visit(Sheet sheet, Predicate<Row> visitor) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            Iterator<Row> read = rows.map(row -> Row.of(
                            row.getRowNum(), row.stream().map(SheetRows::text).toList()))
                    .iterator();
            while (read.hasNext()) {
                Row row = read.next();
                if (row.filled() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private void checkUnpackedSize() throws IOException {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            Limits.FILE_BYTES.check(zip.stream().mapToDouble(ZipEntry::getSize).sum(), file.at(0));
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
        }
        return SheetCells.text(number, Objects.requireNonNullElse(cell.getDataFormatString(), ""), cell::asDate);
    }
}
