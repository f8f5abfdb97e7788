package scr.support.text;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Writes numbers for people.
 *
 * @since 0.2.0
 */
public final class Numbers {
    private Numbers() {}

    /** Returns a number to so many significant digits, without trailing zeros. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > digits + 6 ? rounded.toString() : rounded.toPlainString();
    }

    /** Returns a count with its noun, such as {@code 1 session} or {@code 2 sessions}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
