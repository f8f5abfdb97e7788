package scr.plugin.formats.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the well-known text of a {@code .prj} file, in ESRI's or the OGC's first form. */
public final class WellKnownText {
    private static final String NUMBER = "([-+]?[0-9]{1,20}+\\.?[0-9]*+(?:e[-+]?[0-9]{1,3})?)";
    private static final Pattern CODE = Pattern.compile("(?:authority|id)\\[\"epsg\",\"?([0-9]{1,6})\"?]]$");
    private static final Pattern UTM = Pattern.compile("^projcs\\[\"wgs_?(?:19)?84[_/]utm_?zone_?([0-9]{1,2})([ns])\"");
    private static final Pattern NAME = Pattern.compile("\"([^\"]*+)\"");
    private static final Pattern DATUM =
            Pattern.compile("datum\\[\"([^\"]*+)\",spheroid\\[\"[^\"]*+\"," + NUMBER + "," + NUMBER);
    private static final Pattern SHIFT = Pattern.compile("towgs84\\[([-+0-9.,e]++)]");
    private static final Pattern MERIDIAN = Pattern.compile("primem\\[\"[^\"]*+\"," + NUMBER);
    private static final Pattern METHOD = Pattern.compile("projection\\[\"([^\"]*+)\"");
    private static final Pattern PARAMETER = Pattern.compile("parameter\\[\"([^\"]*+)\"," + NUMBER);
    private static final Pattern UNIT = Pattern.compile("unit\\[\"[^\"]*+\"," + NUMBER);

    private WellKnownText() {}

    /** Returns the name by which a text's system is passed on: its EPSG code if it shows one, or else the text. */
    public static String translate(String text) {
        String plain = plain(text);
        Matcher code = CODE.matcher(plain);
        if (code.find()
                && SystemTable.system("", Integer.parseInt(code.group(1))).isPresent()) {
            return "EPSG:" + code.group(1);
        }
        Matcher utm = UTM.matcher(plain);
        return utm.find() && !plain.contains("foot")
                ? "EPSG:" + ((utm.group(2).equals("n") ? 32600 : 32700) + Integer.parseInt(utm.group(1)))
                : text;
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
    }

    static Optional<Definition> parse(String text) {
        // Heights have units and a datum of their own.
        String plain = plain(text).replaceFirst("^compd_cs\\[\"[^\"]*+\",", "").replaceFirst("vert_?cs\\[.*", "");
        Matcher name = NAME.matcher(text);
        Matcher datum = DATUM.matcher(plain);
        double[] units = UNIT.matcher(plain)
                .results()
                .mapToDouble(unit -> Double.parseDouble(unit.group(1)))
                .toArray();
        if (!name.find() || !datum.find() || units.length == 0) {
            return Optional.empty();
        }
        double degrees = Math.abs(Math.toDegrees(units[0]) - 1) < 1e-3 ? 1 : Math.toDegrees(units[0]);
        if (plain.startsWith("geogcs")) {
            return degrees == 1
                    ? Optional.of(new Definition(name.group(1), "+proj=longlat", datum(datum, plain)))
                    : Optional.empty();
        }
        Matcher method = METHOD.matcher(plain);
        if (!plain.startsWith("projcs") || !method.find()) {
            return Optional.empty();
        }
        Map<String, Double> parameters = new HashMap<>();
        PARAMETER
                .matcher(plain)
                .results()
                .forEach(each -> parameters.put(each.group(1), Double.parseDouble(each.group(2))));
        if (method.group(1).equals("krovak") && plain.contains(",south]")) {
            parameters.put("x_scale", 1.0);
        }
        String projection = plain.contains("pseudo-mercator") || plain.contains("@null")
                ? ProjectionWords.of("mercator_auxiliary_sphere", parameters, degrees, units[units.length - 1])
                : ProjectionWords.of(method.group(1), parameters, degrees, units[units.length - 1]);
        return Optional.of(new Definition(name.group(1), projection, datum(datum, plain)));
    }

    /**
     * Returns the ellipsoid that the text states, with its own shift, or else with those of the datum that it names.
     */
    private static GeodeticDatum datum(MatchResult datum, String text) {
        Matcher shift = SHIFT.matcher(text);
        Matcher meridian = MERIDIAN.matcher(text);
        double major = Double.parseDouble(datum.group(2));
        double inverse = Double.parseDouble(datum.group(3));
        List<GeodeticDatum.Shift> shifts = shift.find()
                ? List.of(GeodeticDatum.Shift.of(shift.group(1)))
                : SystemTable.datumNamed(datum.group(1))
                        .map(GeodeticDatum::shifts)
                        .orElse(List.of());
        return GeodeticDatum.of(
                major,
                inverse == 0 ? major : major * (1 - 1 / inverse),
                meridian.find() ? Double.parseDouble(meridian.group(1)) : 0,
                shifts);
    }
}
