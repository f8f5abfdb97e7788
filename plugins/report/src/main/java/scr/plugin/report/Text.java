package scr.plugin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers and lists as a reader wants them. */
final class Text {
    private static final MathContext SHORT = new MathContext(3);
    private static final MathContext TICK = new MathContext(10);
    private static final int MOST_LISTED = 6;

    private Text() {}

    /** Returns three significant digits, or all the digits before the point. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "NA";
        }
        double size = Math.abs(value);
        return size >= 100 && size < 1e9 ? Long.toString(Math.round(value)) : plain(new BigDecimal(value, SHORT));
    }

    /** Returns a round number without the noise of binary fractions. */
    static String tick(double value) {
        return plain(new BigDecimal(value, TICK).stripTrailingZeros());
    }

    /** Returns two significant digits at most. */
    static String rough(double value) {
        return plain(new BigDecimal(value, new MathContext(2)).stripTrailingZeros());
    }

    static String squared(String text) {
        return text.replace("km2", "km²");
    }

    private static String plain(BigDecimal value) {
        double size = Math.abs(value.doubleValue());
        return size == 0 || (size >= 1e-4 && size < 1e9)
                ? value.toPlainString()
                : value.stripTrailingZeros().toString().replace('E', 'e');
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : "NA";
    }

    static String percent(double share) {
        return fixed(100 * share, 0) + "%";
    }

    /** Returns the first few items, and how many more there are. */
    static String list(List<String> items) {
        return items.size() <= MOST_LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }

    static String sentence(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + squared(words.substring(1)) + ".";
    }
}
