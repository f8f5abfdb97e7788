package scr.core.run;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;

/** An option of {@code scr fit} that is also a key of the {@code [sampling]} table. */
public enum SamplingSetting {
    SEED(Long.MIN_VALUE, Long.MAX_VALUE),
    CHAINS(1, 64),
    THREADS(1, 4096),
    MIN_ESS(1, 10_000_000),
    /** Held in milliseconds. */
    MAX_TIME(1, 1_000_000_000_000L),
    WARMUP(0, 1_000_000_000),
    DRAWS(1, 100_000_000),
    THIN(1, 1_000_000),
    /** The name of a sampler. */
    SAMPLER(0, 0),
    /** The name of an estimator. */
    METHOD(0, 0);

    private static final Pattern TIME_PART = Pattern.compile("\\G\\s*(\\d+\\.?\\d*)\\s*(ms|s|min|m|h|d|$)");

    private final long least;
    private final long most;

    SamplingSetting(long least, long most) {
        this.least = least;
        this.most = most;
    }

    /** Returns the setting with the given key; an unknown one is an error that gives the nearest. */
    public static SamplingSetting named(String key, Location where) {
        List<String> keys = Arrays.stream(values()).map(SamplingSetting::key).toList();
        if (!keys.contains(key)) {
            throw InputException.at(where, "[sampling] has no key '" + key + "'.", Names.suggest(key, keys));
        }
        return values()[keys.indexOf(key)];
    }

    /** Returns the name that users write, such as {@code min-ess}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether its value is a name, and not a number. */
    boolean isName() {
        return this == SAMPLER || this == METHOD;
    }

    long parse(String text, Location where) {
        try {
            long value = this == MAX_TIME ? millis(text.strip()) : new BigDecimal(text.strip()).longValueExact();
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw invalid(text, where);
        }
        throw invalid(text, where);
    }

    /** Returns the text that {@link #parse} reads back. */
    String format(long value) {
        return this == MAX_TIME
                ? BigDecimal.valueOf(value, 3).stripTrailingZeros().toPlainString() + "s"
                : Long.toString(value);
    }

    private InputException invalid(String text, Location where) {
        String remedy = switch (this) {
            case SEED -> "Give a whole number of at most 18 digits.";
            case MAX_TIME -> "Give a positive time, such as 90s, 15m or 1h30m.";
            default -> "Give a whole number from " + least + " to " + most + ".";
        };
        return InputException.at(where, key() + " cannot be '" + text + "'.", remedy);
    }

    private static long millis(String text) {
        Matcher part = TIME_PART.matcher(text);
        double total = 0;
        int end = 0;
        while (part.find()) {
            String unit = part.group(2);
            if (unit.isEmpty() && end > 0) {
                break; // In 1h30 the unit of 30 is anyone's guess.
            }
            total += Double.parseDouble(part.group(1)) * millisIn(unit);
            end = part.end();
        }
        if (end < text.length()) {
            throw new NumberFormatException(text);
        }
        return Math.round(total);
    }

    private static long millisIn(String unit) {
        return switch (unit) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            case "d" -> 86_400_000;
            default -> 1_000;
        };
    }
}
