package scr.plugin.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Names;

/** What is the same for workbooks of either format: which sheet is meant, and how a number reads. */
final class SheetCells {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.");

    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dy]|h+:m");

    private static final Pattern ZERO_PADDED = Pattern.compile("0{2,20}");

    private SheetCells() {}

    /** Returns the rows of the sheet that a file's part names or numbers, or else of the only one in use. */
    static Rows choose(DataFile file, List<String> names, IntFunction<Rows> sheets) throws IOException {
        if (!file.part().isEmpty()) {
            return sheets.apply(IntStream.concat(
                            IntStream.range(0, names.size())
                                    .filter(k -> names.get(k).strip().equalsIgnoreCase(file.part())),
                            IntStream.range(0, names.size())
                                    .filter(k -> file.part().equals(Integer.toString(k + 1))))
                    .findFirst()
                    .orElseThrow(() -> InputException.at(
                            file.at(0),
                            "There is no sheet '" + file.part() + "'.",
                            Names.suggest(file.part(), names))));
        }
        List<String> filled = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            if (!sheets.apply(k).first(1).isEmpty()) {
                filled.add(names.get(k));
            }
        }
        if (filled.size() > 1) {
            throw InputException.at(
                    file.at(0),
                    "The workbook has several sheets: " + String.join(", ", filled) + ".",
                    "Name one after a #, as in \"" + file.label() + "#" + filled.get(0) + "\".");
        }
        return sheets.apply(filled.isEmpty() ? 0 : names.indexOf(filled.get(0)));
    }

    /** Returns a number, typed or from a formula, as text: an ISO date if its format is that of one. */
    static String text(BigDecimal value, String format, Supplier<LocalDateTime> asDate) {
        String codes = LITERALS.matcher(format).replaceAll("");
        if (DATE_CODE.matcher(codes).find() && value.signum() >= 0) {
            LocalDateTime time = asDate.get().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            boolean dateOnly = !codes.contains(":") && time.toLocalTime().toSecondOfDay() == 0;
            return time.format(dateOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        }
        BigDecimal number = value.round(EXCEL_DIGITS).stripTrailingZeros();
        String digits = Math.abs(number.scale()) > 40 ? number.toString() : number.toPlainString();
        // A label shown as 007 is 007.
        boolean padded = ZERO_PADDED.matcher(codes).matches() && number.signum() >= 0 && number.scale() <= 0;
        return padded ? "0".repeat(Math.max(0, codes.length() - digits.length())) + digits : digits;
    }
}
