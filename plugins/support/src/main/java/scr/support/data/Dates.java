package scr.support.data;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads dates as people write them, with the month as a number or as a name in a western European language.
 *
 * @since 0.2.0
 */
public final class Dates {
    private static final Pattern TIME = Pattern.compile("[T ]+\\d{1,2}:\\d{2}.*$");
    private static final Pattern TOKEN = Pattern.compile("(\\d+)(?:st|nd|rd|th)?|\\p{L}+");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");

    /** Years with two digits from this one on are in the twentieth century. */
    private static final int PIVOT = 69;

    private static final List<String> MONTHS = List.of(
            "january januar janner janvier enero janeiro gennaio januari",
            "february februar fevrier febrero fevereiro febbraio februari",
            "march marz maerz mrz mars marzo marco maart mrt marts",
            "april avril abril aprile",
            "may mai mayo maio maggio mei maj",
            "june juni juin junio junho giugno",
            "july juli juillet julio julho luglio",
            "august aout agosto augustus augusti",
            "september septembre septiembre setembro settembre",
            "october oktober octobre octubre outubro ottobre",
            "november novembre noviembre novembro",
            "december dezember decembre diciembre dezembro dicembre desember");

    /** The order of day, month and year. */
    public enum Order {
        /** Day first. */
        DMY,
        /** Month first. */
        MDY,
        /** Year first. */
        YMD
    }

    private Dates() {}

    /**
     * Returns the date that a text starts with, if it is one; a time of day may follow. The order is needed only where
     * the text leaves doubt.
     */
    public static Optional<LocalDate> parse(String text, Order order) {
        List<String> parts = tokens(TIME.matcher(text).replaceFirst(""));
        Matcher compact = COMPACT.matcher(parts.size() == 1 ? parts.get(0) : "");
        if (compact.matches()) {
            return date(compact.group(1), compact.group(2), compact.group(3));
        }
        if (parts.size() != 3) {
            return Optional.empty();
        }
        if (month(parts.get(0)) > 0) {
            return date(parts.get(2), parts.get(0), parts.get(1));
        }
        if (parts.get(0).length() == 4 || (order == Order.YMD && parts.get(2).length() < 4)) {
            return date(parts.get(0), parts.get(1), parts.get(2));
        }
        if (order == Order.DMY || month(parts.get(1)) > 0) {
            return date(parts.get(2), parts.get(1), parts.get(0));
        }
        return order == Order.MDY ? date(parts.get(2), parts.get(0), parts.get(1)) : Optional.empty();
    }

    /**
     * Returns an order for each different way in which all the texts can be dates. A year of two digits comes first
     * only if nothing else fits.
     */
    public static List<Order> orders(Collection<String> texts) {
        Map<List<LocalDate>, Order> readings = new LinkedHashMap<>();
        for (Order order : Order.values()) {
            List<LocalDate> dates = texts.stream()
                    .map(text -> parse(text, order))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            if (dates.size() == texts.size() && (order != Order.YMD || readings.isEmpty())) {
                readings.putIfAbsent(dates, order);
            }
        }
        return List.copyOf(readings.values());
    }

    /** Returns a date as a year and its fraction, in years of 365.25 days. */
    public static double years(LocalDate date) {
        return 1970 + date.toEpochDay() / 365.25;
    }

    /** Returns the runs of digits and of letters, in lower case and without accents or the X that R puts first. */
    static List<String> tokens(String text) {
        String plain = Normalizer.normalize(text.replaceFirst("^X(?=\\d)", ""), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        return TOKEN.matcher(plain)
                .results()
                .map(found -> found.group(found.group(1) != null ? 1 : 0))
                .toList();
    }

    /** Returns the month, from 1, that a token names or abbreviates; 0 if there is not exactly one. */
    static int month(String token) {
        if (token.length() < 3 || !Character.isLetter(token.charAt(0))) {
            return 0;
        }
        int[] found = IntStream.range(0, MONTHS.size())
                .filter(k -> (" " + MONTHS.get(k)).contains(" " + token))
                .toArray();
        return found.length == 1 ? found[0] + 1 : 0;
    }

    /** Returns the year that a token of two or four digits stands for, or 0. */
    static int year(String token) {
        if (token.matches("\\d\\d")) {
            int year = Integer.parseInt(token);
            return year + (year < PIVOT ? 2000 : 1900);
        }
        return token.matches("(1[89]|2[01])\\d\\d") ? Integer.parseInt(token) : 0;
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        int number = month.matches("\\d\\d?") ? Integer.parseInt(month) : month(month);
        if (year(year) == 0 || number < 1 || number > MONTHS.size() || !day.matches("\\d\\d?")) {
            return Optional.empty();
        }
        YearMonth whole = YearMonth.of(year(year), number);
        return Optional.of(Integer.parseInt(day)).filter(whole::isValidDay).map(whole::atDay);
    }
}
