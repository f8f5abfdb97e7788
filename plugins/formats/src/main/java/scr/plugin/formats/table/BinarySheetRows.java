package scr.plugin.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;
import scr.api.data.DataFile;

/** The rows of one sheet of a workbook in Excel's older format, {@code .xls}. */
record BinarySheetRows(DataFile file) implements Rows {
    /** Goes by the content, since either format turns up under either ending. */
    static boolean isBinary(DataFile file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            return in.read() == 0xD0 && in.read() == 0xCF;
        }
    }

    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
        Library.visit(file, visitor);
    }

    /** Kept apart, so that the library is loaded only for such a file. */
    private static final class Library {
        static void visit(DataFile file, Predicate<Row> visitor) throws IOException {
            try (POIFSFileSystem container = new POIFSFileSystem(file.path().toFile(), true);
                    HSSFWorkbook book = new HSSFWorkbook(container, false)) {
                List<String> names = IntStream.range(0, book.getNumberOfSheets())
                        .mapToObj(book::getSheetName)
                        .toList();
                SheetCells.choose(file, names, index -> each -> visit(book.getSheetAt(index), each))
                        .visit(visitor);
            }
        }

        private static void visit(Sheet sheet, Predicate<Row> visitor) {
            for (org.apache.poi.ss.usermodel.Row cells : sheet) {
                Row row = Row.of(
                        cells.getRowNum() + 1,
                        IntStream.range(0, cells.getLastCellNum())
                                .mapToObj(k -> text(cells.getCell(k)))
                                .toList());
                if (row.filled() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        }

        private static String text(@Nullable Cell cell) {
            if (cell == null) {
                return "";
            }
            return switch (cell.getCellType() == CellType.FORMULA
                    ? cell.getCachedFormulaResultType()
                    : cell.getCellType()) {
                case NUMERIC ->
                    SheetCells.text(
                            BigDecimal.valueOf(cell.getNumericCellValue()),
                            Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), ""),
                            cell::getLocalDateTimeCellValue);
                case STRING -> cell.getStringCellValue();
                case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
                case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
                default -> "";
            };
        }
    }
}
