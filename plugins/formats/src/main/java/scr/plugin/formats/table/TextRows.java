package scr.plugin.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;

/**
 * The rows of a text file.
 *
 * @param file the file
 * @param separator what divides cells; a space stands for any run of spaces and tabs
 */
public record TextRows(DataFile file, char separator) implements Rows {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|'([^']*+)'(?!\\S)|(\\S++)");
    private static final int LONGEST_LINE = 1_000_000;

    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
        try (Reader reader = new ShortLines(TextFiles.open(file))) {
            Predicate<Row> filled = row -> row.filled() == 0 || visitor.test(row);
            if (separator == ' ') {
                spaced(new BufferedReader(reader), filled);
            } else {
                delimited(reader, filled);
            }
        }
    }

    private void delimited(Reader reader, Predicate<Row> visitor) {
        CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .allowUnclosedQuote(false)
                .ofCsvRecord(reader);
        int line = 0;
        try {
            for (CsvRecord record : records) {
                line = (int) record.getStartingLineNumber();
                if (!visitor.test(Row.of(line, record.getFields()))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException cause) {
                throw cause;
            }
            throw InputException.at(
                    file.at(line + 1),
                    "This row has a quotation mark out of place, or more than " + Limits.COLUMNS.most() + " columns.",
                    "Close every quoted value just before a separator, and double any quotation mark inside it.");
        }
    }

    private static void spaced(BufferedReader reader, Predicate<Row> visitor) throws IOException {
        int line = 0;
        for (String text = reader.readLine(); text != null; text = reader.readLine()) {
            List<String> cells = new ArrayList<>();
            Matcher word = WORD.matcher(text);
            // One cell past the limit is enough for the row to be refused.
            while (cells.size() <= Limits.COLUMNS.most() && word.find()) {
                cells.add(word.group(word.start(1) >= 0 ? 1 : word.start(2) >= 0 ? 2 : 3));
            }
            if (!visitor.test(Row.of(++line, cells))) {
                return;
            }
        }
    }

    /** Refuses a line before it can fill the memory. */
    private final class ShortLines extends FilterReader {
        private int line = 1;
        private int length;

        ShortLines(Reader reader) {
            super(reader);
        }

        @Override
        public int read(char[] buffer, int offset, int most) throws IOException {
            int count = super.read(buffer, offset, most);
            for (int i = offset; i < offset + count; i++) {
                line += buffer[i] == '\n' ? 1 : 0;
                length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
                if (length > LONGEST_LINE) {
                    throw InputException.at(
                            file.at(line),
                            "This line is longer than the limit of 1,000,000 characters.",
                            "Check that this is a table, with one row on each line.");
                }
            }
            return count;
        }
    }
}
