package scr.plugin.formats.importer;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * Reads dates and times. The order of day and month is stated or proved by the data, never guessed. A time without an
 * offset is in the study's zone; so are the midnights that divide occasions.
 */
final class Clock {
    private static final Pattern STAMP = Pattern.compile(
            "([0-9]{1,4})[-/.:]([0-9]{1,2})[-/.:]([0-9]{1,4})"
                    + "(?:[T ]+([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:[.,][0-9]+)?)? *([AP]M)? *(Z|UTC|[+-][0-9:]{2,5})?)?",
            Pattern.CASE_INSENSITIVE);

    private final Optional<String> order;
    private final ZoneId zone;

    /** Reads the options, and what the given columns prove. */
    Clock(Options options, List<Column> columns) {
        List<Matcher> stamps = columns.stream()
                .flatMap(column -> IntStream.range(0, column.rows()).mapToObj(column::cell))
                .distinct()
                .map(STAMP::matcher)
                .filter(stamp -> stamp.matches() && (stamp.group(1).length() < 4 || stamp.group(8) != null))
                .toList();
        order = options.choice("date-order", "dmy", "mdy", "ymd").or(() -> proved(stamps, options));
        Optional<ZoneId> offset = stamps.stream()
                .filter(stamp -> stamp.group(8) != null)
                .findFirst()
                .flatMap(stamp -> zone(stamp.group(8)));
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
        Matcher stamp = STAMP.matcher(column.text(row));
        try {
            if (!stamp.matches()) {
                throw new DateTimeException("No match");
            }
            LocalDate date = date(stamp, column.location(row));
            if (stamp.group(4) == null) {
                return date.atStartOfDay().plusHours(hourOfDate).atZone(zone).toInstant();
            }
            ZoneId own =
                    stamp.group(8) == null ? zone : ZoneId.of(stamp.group(8).toUpperCase(Locale.ROOT));
            return date.atTime(time(stamp)).atZone(own).toInstant();
        } catch (DateTimeException e) {
            throw InputException.at(
                    column.location(row),
                    "The value '" + column.cell(row) + "' of '" + column.name() + "' is not a date"
                            + order.map(name -> " in the order " + name).orElse("") + ".",
                    "Write it as 2024-03-28 or 2024-03-28 17:45:00, with all four digits of the year.");
        }
    }

    private LocalDate date(Matcher stamp, Location location) {
        if (stamp.group(1).length() == 4) {
            return LocalDate.of(part(stamp, 1), part(stamp, 2), part(stamp, 3));
        }
        if (stamp.group(3).length() != 4 || order.filter("ymd"::equals).isPresent()) {
            throw new DateTimeException("No year");
        }
        boolean dayFirst = order.orElseThrow(() -> InputException.at(
                        Location.of(location.file()),
                        "The dates could have the day or the month first.",
                        "Say which with --date-order dmy or --date-order mdy."))
                .equals("dmy");
        return LocalDate.of(part(stamp, 3), part(stamp, dayFirst ? 2 : 1), part(stamp, dayFirst ? 1 : 2));
    }

    private static LocalTime time(Matcher stamp) {
        int hour = part(stamp, 4);
        if (stamp.group(7) != null) {
            hour = hour % 12 + (stamp.group(7).equalsIgnoreCase("PM") ? 12 : 0);
        }
        return LocalTime.of(hour, part(stamp, 5), stamp.group(6) == null ? 0 : part(stamp, 6));
    }

    private static Optional<String> proved(List<Matcher> stamps, Options options) {
        List<String> orders = stamps.stream()
                .filter(stamp -> stamp.group(1).length() < 4 && (part(stamp, 1) > 12 || part(stamp, 2) > 12))
                .map(stamp -> part(stamp, 1) > 12 ? "dmy" : "mdy")
                .distinct()
                .toList();
        if (orders.size() != 1) {
            return Optional.empty();
        }
        options.request().note("Dates are read in the order " + orders.get(0) + ", the only one that fits them all.");
        return Optional.of(orders.get(0));
    }

    private static Optional<ZoneId> zone(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int part(Matcher stamp, int group) {
        return Integer.parseInt(stamp.group(group));
    }
}
