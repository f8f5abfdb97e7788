package scr.plugin.formats.importer;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.support.data.Dates;

/**
 * Reads dates and times. The order of day and month is stated or proved by the data, never guessed. A time without an
 * offset is in the study's zone; so are the midnights that divide occasions.
 */
final class Clock {
    private static final Pattern TIME = Pattern.compile(
            "[T ]+([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:[.,][0-9]+)?)? *([AP]M)? *(Z|UTC|[+-][0-9:]{2,5})?$",
            Pattern.CASE_INSENSITIVE);

    /** A spreadsheet's count of days, from 1954 to 2119, which shows where a cell has lost its format. */
    private static final Pattern SERIAL = Pattern.compile("[2-7][0-9]{4}(\\.[0-9]+)?");

    private static final LocalDateTime SERIAL_ORIGIN = LocalDateTime.of(1899, 12, 30, 0, 0);

    private final Optional<Dates.Order> stated;
    private final List<Dates.Order> orders;
    private final ZoneId zone;

    /** Reads the options, and what the given columns prove. */
    Clock(Options options, List<Column> columns) {
        List<String> cells = columns.stream()
                .flatMap(column -> IntStream.range(0, column.rows()).mapToObj(column::cell))
                .distinct()
                .toList();
        stated = options.choice("date-order", "dmy", "mdy", "ymd")
                .map(name -> Dates.Order.valueOf(name.toUpperCase(Locale.ROOT)));
        List<String> dates = cells.stream()
                .map(cell -> TIME.matcher(cell).replaceFirst(""))
                .distinct()
                .filter(cell -> !Dates.orders(List.of(cell)).isEmpty())
                .toList();
        orders = stated.map(List::of).orElseGet(() -> Dates.orders(dates));
        if (stated.isEmpty()
                && orders.size() == 1
                && dates.stream().anyMatch(date -> date.matches("[0-9]{1,2}\\D[0-9]{1,2}\\D.*"))) {
            options.request()
                    .note("Dates are read in the order " + name(orders.get(0)) + ", the only one that fits them all.");
        }
        if (cells.stream().anyMatch(SERIAL.asMatchPredicate())) {
            options.request()
                    .note("Some dates are numbers of five digits, which are read as a spreadsheet's days since 1900.");
        }
        Optional<ZoneId> offset = cells.stream()
                .map(TIME::matcher)
                .filter(time -> time.find() && time.group(5) != null)
                .findFirst()
                .flatMap(time -> zone(time.group(5)));
        zone = options.find("time-zone")
                .map(name -> zone(name)
                        .orElseThrow(() -> Options.error(
                                "time-zone",
                                "'" + name + "' is not a time zone.",
                                "Write one such as Europe/Oslo or +01:00.")))
                .or(() -> offset)
                .orElse(ZoneOffset.UTC);
        if (options.find("time-zone").isEmpty()) {
            options.request()
                    .note(
                            offset.isPresent()
                                    ? "Days start at midnight in the first deployment's offset, " + zone
                                            + "; --time-zone chooses another."
                                    : "Times are taken as the cameras' clocks showed them, with no change for summer time.");
        }
    }

    ZoneId zone() {
        return zone;
    }

    /** Returns a cell's moment; a date alone means the given hour of that day, from 0 to 24. */
    Instant read(Column column, int row, int hourOfDate) {
        String text = column.text(row);
        if (SERIAL.matcher(text).matches()) {
            long seconds = Math.round(column.number(row) * Duration.ofDays(1).toSeconds());
            return SERIAL_ORIGIN
                    .plusSeconds(seconds)
                    .plusHours(text.contains(".") ? 0 : hourOfDate)
                    .atZone(zone)
                    .toInstant();
        }
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        try {
            String day = timed ? text.substring(0, time.start()) : text;
            LocalDate date = date(day, orders, column.location(row))
                    .filter(any -> !day.matches(".*[T ]\\d+:.*"))
                    .orElseThrow(() -> new DateTimeException(text));
            if (!timed) {
                return date.atStartOfDay().plusHours(hourOfDate).atZone(zone).toInstant();
            }
            return date.atTime(time(time))
                    .atZone(
                            time.group(5) == null
                                    ? zone
                                    : ZoneId.of(time.group(5).toUpperCase(Locale.ROOT)))
                    .toInstant();
        } catch (DateTimeException e) {
            throw notDate(column.location(row), "The value '" + text + "' of '" + column.name() + "'");
        }
    }

    /** Returns the moment at which each of some dates starts. They prove their own order. */
    Map<String, Long> midnights(Collection<String> dates, Location where) {
        List<Dates.Order> own = stated.map(List::of).orElseGet(() -> Dates.orders(dates));
        Map<String, Long> midnights = new LinkedHashMap<>();
        for (String text : dates) {
            midnights.put(
                    text,
                    date(text, own, where)
                            .orElseThrow(() -> notDate(where, "'" + text + "'"))
                            .atStartOfDay(zone)
                            .toEpochSecond());
        }
        return midnights;
    }

    private InputException notDate(Location where, String subject) {
        return InputException.at(
                where,
                subject + " is not a date"
                        + stated.map(order -> " in the order " + name(order)).orElse("") + ".",
                "Write it as 2024-03-28 or 2024-03-28 17:45:00.");
    }

    private static Optional<LocalDate> date(String text, List<Dates.Order> orders, Location where) {
        if (orders.size() == 1) {
            return Dates.parse(text, orders.get(0));
        }
        if (Dates.parse(text, Dates.Order.DMY).equals(Dates.parse(text, Dates.Order.MDY))) {
            return Dates.parse(text, Dates.Order.DMY);
        }
        throw InputException.at(
                Location.of(where.file()),
                "The dates could have the day or the month first.",
                "Say which with --date-order dmy or --date-order mdy.");
    }

    private static LocalTime time(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("PM") ? 12 : 0);
        }
        return LocalTime.of(
                hour, Integer.parseInt(time.group(2)), time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    private static String name(Dates.Order order) {
        return order.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<ZoneId> zone(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
