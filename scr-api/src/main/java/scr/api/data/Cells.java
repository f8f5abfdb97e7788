package scr.api.data;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell means. */
final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", ".", "-", "?");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][+-]?+[0-9]++)?+");
    private static final Pattern SEPARATED = Pattern.compile("[+-]?+[0-9]++([,.' ][0-9]{3}){0,6}([,.][0-9]++)?");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]{3,}[!?]|#{4,}");
    private static final int QUOTED = 60;

    private Cells() {}

    static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isSpreadsheetError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    /** Returns a finite number, or NaN. Stricter than Java, which reads {@code 1F} and {@code 2d} as numbers. */
    static double parse(String text) {
        String plain = text.replace('\u2212', '-');
        double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Returns whether this is a number written with a comma or with its digits in groups. */
    static boolean hasSeparators(String text) {
        return SEPARATED.matcher(text).matches() && !NUMBER.matcher(text).matches();
    }

    /** Returns the shortest plain text that reads back as this number. */
    static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Returns a value fit for a one-line message. */
    static String quote(String text) {
        String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }
}
