package scr.plugin.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
import scr.api.data.Names;

/**
 * The rows of one sheet of an Excel workbook.
 *
 * @param file the workbook; its part is the sheet's name or number, and may be empty if only one sheet is in use
 */
public record SheetRows(DataFile file) implements Rows {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dy]|h+:m");
    private static final Pattern ZERO_PADDED = Pattern.compile("0{2,20}");

    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
        try {
            checkUnpackedSize();
            try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
                visit(choose(book.getSheets().toList()), visitor);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook by whichever exception comes first.
            throw InputException.at(
                    file.at(0),
                    "This is not a readable .xlsx workbook: it is damaged, has a password or is in the older format.",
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

    private Sheet choose(List<Sheet> sheets) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (file.part().isEmpty()) {
            return onlyFilled(sheets);
        }
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(file.part()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> file.part().equals(Integer.toString(sheets.indexOf(sheet) + 1)))
                        .findFirst())
                .orElseThrow(() -> InputException.at(
                        file.at(0), "There is no sheet '" + file.part() + "'.", Names.suggest(file.part(), names)));
    }

    private Sheet onlyFilled(List<Sheet> sheets) throws IOException {
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            visit(sheet, row -> !filled.add(sheet));
        }
        if (filled.size() > 1) {
            List<String> names = filled.stream().map(Sheet::getName).toList();
            throw InputException.at(
                    file.at(0),
                    "The workbook has several sheets: " + String.join(", ", names) + ".",
                    "Name one after a #, as in \"" + file.label() + "#" + names.get(0) + "\".");
        }
        return filled.isEmpty() ? sheets.get(0) : filled.get(0);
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
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        String codes = LITERALS.matcher(format).replaceAll("");
        if (cell.getType() == CellType.NUMBER && DATE_CODE.matcher(codes).find()) {
            return date(cell, codes);
        }
        number = number.round(EXCEL_DIGITS).stripTrailingZeros();
        String digits = Math.abs(number.scale()) > 40 ? number.toString() : number.toPlainString();
        // A label shown as 007 is 007.
        boolean padded = ZERO_PADDED.matcher(codes).matches() && number.signum() >= 0 && number.scale() <= 0;
        return padded ? "0".repeat(Math.max(0, codes.length() - digits.length())) + digits : digits;
    }

    private static String date(Cell cell, String codes) {
        LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        boolean dateOnly = !codes.contains(":") && time.toLocalTime().toSecondOfDay() == 0;
        return time.format(dateOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
