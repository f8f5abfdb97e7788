package scr.plugin.formats.raster;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import scr.api.data.DataFile;
import scr.api.data.InputException;

/** Steps through the words of a text grid, whose lines may be of any length. */
final class Words {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?+([0-9]++[.,]?+[0-9]*+|\\.[0-9]++)([eE][+-]?+[0-9]++)?+");
    private static final Set<String> NO_DATA = Set.of("nan", "-nan", "na");
    private static final int LONGEST = 400;

    private final Reader reader;
    private final DataFile file;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int limit;
    private int line = 1;

    /** Masks repeat one value in long runs, so the last is kept parsed. */
    private String lastText = "0";

    private double lastValue;

    Words(Reader reader, DataFile file) {
        this.reader = reader;
        this.file = file;
    }

    /** Moves to the next word, and returns whether there is one. */
    boolean next() throws IOException {
        word.setLength(0);
        while (fill() && word.length() <= LONGEST) {
            char letter = buffer[position];
            if (letter > ' ') {
                word.append(letter);
            } else if (isEnd()) {
                line += letter == '\n' ? 1 : 0;
            } else {
                break;
            }
            position++;
        }
        return !isEnd();
    }

    boolean isEnd() {
        return word.length() == 0;
    }

    boolean isName() {
        return Character.isLetter(word.charAt(0)) && !NO_DATA.contains(text().toLowerCase(Locale.ROOT));
    }

    String text() {
        return word.toString();
    }

    int line() {
        return line;
    }

    /** Returns the word as a finite number, or NaN if it says so. */
    double number() {
        if (!lastText.contentEquals(word)) {
            lastValue = parse(text());
            lastText = text();
        }
        return lastValue;
    }

    private double parse(String text) {
        if (text.length() <= LONGEST && NUMBER.matcher(text).matches()) {
            // ArcGIS writes decimal commas in some countries, and never groups digits.
            double value = Double.parseDouble(text.replace(',', '.'));
            if (Double.isFinite(value)) {
                return value;
            }
        } else if (NO_DATA.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        throw InputException.at(
                file.at(line),
                String.format("The value '%.40s' is not a number.", text),
                "Write a number, or the header's NODATA_value, with spaces between cells.");
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return position < limit;
    }
}
