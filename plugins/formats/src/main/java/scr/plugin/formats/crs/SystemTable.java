package scr.plugin.formats.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The reference systems that have an EPSG or ESRI code, and the shifts of their datums. {@code tools/systems.py} writes
 * the table from PROJ's database. Searching its text is quicker than parsing it all.
 */
final class SystemTable {
    private static final String TEXT = load();

    private SystemTable() {}

    private static String load() {
        try (InputStream in = Objects.requireNonNull(SystemTable.class.getResourceAsStream("systems.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the system with a code. The two authorities' numbers do not clash. */
    static Optional<Definition> system(String name, int code) {
        int at = Math.max(TEXT.indexOf("\t" + code + "="), TEXT.indexOf(" " + code + "="));
        if (at < 0) {
            return datum("\nG\t" + code + "\t").map(datum -> new Definition(name, "+proj=longlat", datum));
        }
        int start = TEXT.indexOf('=', at) + 1;
        int end = start;
        while (Character.isDigit(TEXT.charAt(end))) {
            end++;
        }
        return datum(Integer.parseInt(TEXT, start, end, 10)).map(datum -> new Definition(name, fields(at)[1], datum));
    }

    /** Returns the datum of a geographic system's code. */
    static Optional<GeodeticDatum> datum(int code) {
        return datum("\nG\t" + code + "\t").or(() -> datum("\ng\t" + code + "\t"));
    }

    private static Optional<GeodeticDatum> datum(String start) {
        int at = TEXT.indexOf(start);
        return at < 0 ? Optional.empty() : Optional.of(datumAt(at + 1));
    }

    /** Returns the datum that EPSG or ESRI calls so. Of two, the one without shifts is deprecated. */
    static Optional<GeodeticDatum> datumNamed(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("^d_|[^a-z0-9]", "");
        Matcher found =
                Pattern.compile("[\t ]" + plain + "[\t \n]").matcher(TEXT).region(0, TEXT.indexOf("\nP\t") + 1);
        return found.results()
                .filter(match -> plain.matches(".*[a-z].*"))
                .map(match -> datumAt(match.start()))
                .min(Comparator.comparing(datum -> datum.shifts().isEmpty()));
    }

    private static GeodeticDatum datumAt(int at) {
        String[] fields = fields(at);
        List<GeodeticDatum.Shift> shifts = fields.length < 5
                ? List.of()
                : Stream.of(fields[4].split(" ", -1)).map(SystemTable::shift).toList();
        return new GeodeticDatum(fields[2], shifts);
    }

    private static GeodeticDatum.Shift shift(String text) {
        String[] parts = text.split(",", 5);
        double[] edges =
                Stream.of(parts).limit(4).mapToDouble(Double::parseDouble).toArray();
        return new GeodeticDatum.Shift(edges[0], edges[1], edges[2], edges[3], parts[4]);
    }

    private static String[] fields(int at) {
        return TEXT.substring(TEXT.lastIndexOf('\n', at) + 1, TEXT.indexOf('\n', at))
                .split("\t", -1);
    }
}
