package scr.plugin.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a sheet or a text file, cut into cells.
 *
 * @param line where it starts, from 1
 * @param cells its cells, trimmed
 */
public record Row(int line, List<String> cells) {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u2060\\uFEFF]");
    private static final Pattern HARD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F]");

    /** Returns a row whose cells are free of what people cannot see, so that labels which look equal are equal. */
    static Row of(int line, List<String> cells) {
        return new Row(line, cells.stream().map(Row::clean).toList());
    }

    /** Returns a cell, which is empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number of cells that are not empty. */
    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    private static String clean(String cell) {
        String text = cell;
        if (!isAscii(text)) {
            text = INVISIBLE.matcher(text).replaceAll("");
            text = Normalizer.normalize(HARD_SPACE.matcher(text).replaceAll(" "), Normalizer.Form.NFC);
        }
        // An apostrophe keeps spreadsheets from running such text as a formula, and is no part of it.
        if (text.length() > 1 && text.charAt(0) == '\'' && "=+-@\t\r".indexOf(text.charAt(1)) >= 0) {
            text = text.substring(1);
        }
        return text.trim();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
