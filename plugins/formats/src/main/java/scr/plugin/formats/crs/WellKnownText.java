package scr.plugin.formats.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the well-known text of a {@code .prj} file into an EPSG code or a PROJ string. */
public final class WellKnownText {
    private static final String NUMBER = "([-+]?[0-9]{1,20}+\\.?[0-9]*+(?:e[-+]?[0-9]{1,3})?)";
    private static final Pattern CODE = Pattern.compile("(?:authority|id)\\[\"epsg\",\"?([0-9]+)\"?]]$");
    private static final Pattern UTM = Pattern.compile("^projcs\\[\"wgs_?(?:19)?84[_/]utm_?zone_?([0-9]{1,2})([ns])\"");
    private static final Pattern SPHEROID = Pattern.compile("spheroid\\[\"[^\"]*+\"," + NUMBER + "," + NUMBER);
    private static final Pattern SHIFT = Pattern.compile("towgs84\\[([-+0-9.,e]++)]");
    private static final Pattern METHOD = Pattern.compile("projection\\[\"([^\"]*+)\"");
    private static final Pattern PARAMETER = Pattern.compile("parameter\\[\"([^\"]*+)\"," + NUMBER);
    private static final Pattern UNIT = Pattern.compile("unit\\[\"[^\"]*+\"," + NUMBER);
    private static final Pattern GREENWICH = Pattern.compile("primem\\[\"[^\"]*+\",0(\\.0*)?[],]");

    /** Datums on the modern ellipsoid that are nevertheless far from WGS 84. */
    private static final Pattern SHIFTED = Pattern.compile("datum\\[\"[^\"]{0,20}(ggrs|greek|israel)");

    private static final Map<String, String> METHODS = Map.of(
            "transverse_mercator", "tmerc",
            "lambert_conformal_conic", "lcc",
            "lambert_conformal_conic_2sp", "lcc",
            "albers", "aea",
            "albers_conic_equal_area", "aea",
            "lambert_azimuthal_equal_area", "laea");
    private static final Map<String, String> PARAMETERS = Map.of(
            "false_easting", "x_0",
            "false_northing", "y_0",
            "central_meridian", "lon_0",
            "longitude_of_center", "lon_0",
            "latitude_of_origin", "lat_0",
            "latitude_of_center", "lat_0",
            "standard_parallel_1", "lat_1",
            "standard_parallel_2", "lat_2",
            "scale_factor", "k_0");

    private WellKnownText() {}

    /** Returns the code or PROJ string of a system; or the text itself, if it cannot be translated safely. */
    public static String translate(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
        Matcher code = CODE.matcher(plain);
        if (code.find()) {
            return "EPSG:" + code.group(1);
        }
        Matcher utm = UTM.matcher(plain);
        if (utm.find()) {
            return "EPSG:" + ((utm.group(2).equals("n") ? 32600 : 32700) + Integer.parseInt(utm.group(1)));
        }
        return datum(plain)
                .flatMap(datum -> projection(plain).map(projection -> projection + datum))
                .orElse(text);
    }

    /** Older datums lie up to hundreds of metres from WGS 84, so they are translated only with their shift. */
    private static Optional<String> datum(String text) {
        Matcher spheroid = SPHEROID.matcher(text);
        if (!spheroid.find() || !GREENWICH.matcher(text).find()) {
            return Optional.empty();
        }
        Matcher shift = SHIFT.matcher(text);
        if (shift.find()) {
            return Optional.of(
                    " +a=" + spheroid.group(1) + " +rf=" + spheroid.group(2) + " +towgs84=" + shift.group(1));
        }
        boolean modern = Double.parseDouble(spheroid.group(1)) == 6_378_137
                && spheroid.group(2).startsWith("298.257")
                && !SHIFTED.matcher(text).find();
        return modern ? Optional.of(" +datum=WGS84") : Optional.empty();
    }

    private static Optional<String> projection(String text) {
        if (text.startsWith("geogcs")) {
            return Optional.of("+proj=longlat");
        }
        Matcher method = METHOD.matcher(text);
        Optional<MatchResult> unit = UNIT.matcher(text).results().reduce((first, last) -> last);
        if (!method.find() || !METHODS.containsKey(method.group(1)) || unit.isEmpty()) {
            return Optional.empty();
        }
        double metres = Double.parseDouble(unit.get().group(1));
        StringBuilder proj = new StringBuilder("+proj=" + METHODS.get(method.group(1)) + " +to_meter=" + metres);
        for (MatchResult parameter : PARAMETER.matcher(text).results().toList()) {
            String name = PARAMETERS.get(parameter.group(1));
            if (name == null) {
                return Optional.empty();
            }
            double scale = parameter.group(1).startsWith("false_") ? metres : 1;
            proj.append(" +").append(name).append('=').append(Double.parseDouble(parameter.group(2)) * scale);
        }
        return Optional.of(proj.toString());
    }
}
