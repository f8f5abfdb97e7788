package scr.support.io;

/**
 * Rounds numbers to nine significant digits and writes them several times faster than {@link Double#toString}.
 *
 * <p>Draws are rounded before they are stored, so that summaries are those of exactly the numbers in draws.csv.
 *
 * @since 0.2.0
 */
public final class Decimals {
    private static final int DIGITS = 9;

    /** The powers of ten that a double holds exactly, which makes dividing by them round as parsing does. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private Decimals() {}

    /** Rounds a number, but not one far from unit scale, nor a probability that would become 1. */
    public static double round(double value) {
        return round(value, DIGITS);
    }

    /** Rounds likewise to at most nine digits. */
    public static double round(double value, int digits) {
        int places = places(Math.abs(value)) - (DIGITS - digits);
        if (places < 0) {
            return value;
        }
        double rounded = Math.rint(value * POWERS[places]) / POWERS[places];
        return rounded == 1 ? value : rounded;
    }

    /** Returns text that reads back as exactly this number. */
    public static String text(double value) {
        StringBuilder text = new StringBuilder();
        append(text, value);
        return text.toString();
    }

    /** Appends text that reads back as exactly this number. NaN and infinities are spelt as R does. */
    static void append(StringBuilder out, double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            out.append((long) value);
            return;
        }
        int places = places(size);
        long digits = places < 0 ? 0 : (long) Math.rint(size * POWERS[places]);
        if (places < 0 || digits / POWERS[places] != size) {
            out.append(Double.isNaN(value) ? "NA" : Double.toString(value).replace("Infinity", "Inf"));
            return;
        }
        for (; digits % 10 == 0; digits /= 10) {
            places--;
        }
        long unit = (long) POWERS[places];
        out.append(value < 0 ? "-" : "").append(digits / unit);
        int point = out.length();
        out.append(unit + digits % unit).setCharAt(point, '.'); // The leading 1 keeps the zeros after the point.
    }

    /** Returns the decimal places that give nine digits, or -1 if the size is out of range. */
    private static int places(double size) {
        if (!(size < POWERS[DIGITS])) {
            return -1;
        }
        for (int places = 0; places < POWERS.length; places++) {
            if (size * POWERS[places] >= POWERS[DIGITS - 1]) {
                return places;
            }
        }
        return -1;
    }
}
