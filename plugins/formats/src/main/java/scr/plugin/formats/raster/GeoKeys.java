package scr.plugin.formats.raster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.plugin.formats.crs.ProjectionWords;
import scr.plugin.formats.crs.WellKnownText;

/** The reference system of a GeoTIFF, from its geographic keys. */
final class GeoKeys {
    private static final int DIRECTORY = 34735;
    private static final int NUMBERS = 34736;
    private static final int TEXT = 34737;
    private static final int USER_DEFINED = 32767;
    private static final String UNKNOWN = "a projection without an EPSG code";
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]++)");

    /** The well-known name of each of GeoTIFF's methods, by its code. */
    private static final Map<Integer, String> METHODS = Map.ofEntries(
            Map.entry(1, "transverse_mercator"),
            Map.entry(3, "hotine_oblique_mercator"),
            Map.entry(7, "mercator"),
            Map.entry(8, "lambert_conformal_conic"),
            Map.entry(9, "lambert_conformal_conic"),
            Map.entry(10, "lambert_azimuthal_equal_area"),
            Map.entry(11, "albers"),
            Map.entry(12, "azimuthal_equidistant"),
            Map.entry(13, "equidistant_conic"),
            Map.entry(14, "stereographic"),
            Map.entry(15, "polar_stereographic"),
            Map.entry(16, "oblique_stereographic"),
            Map.entry(17, "equirectangular"),
            Map.entry(18, "cassini"),
            Map.entry(22, "polyconic"),
            Map.entry(24, "sinusoidal"),
            Map.entry(26, "new_zealand_map_grid"),
            Map.entry(27, "transverse_mercator_south_orientated"),
            Map.entry(28, "cylindrical_equal_area"),
            Map.entry(9815, "hotine_oblique_mercator_azimuth_center"));

    /** The well-known name of each parameter, from key 3078 on. */
    private static final String[] PARAMETERS =
            ("standard_parallel_1 standard_parallel_2 central_meridian latitude_of_origin"
                            + " false_easting false_northing central_meridian latitude_of_origin false_easting false_northing"
                            + " central_meridian latitude_of_origin false_easting false_northing scale_factor scale_factor azimuth"
                            + " central_meridian rectified_grid_angle")
                    .split(" ", -1);

    private final Map<Integer, Integer> codes = new HashMap<>();
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final String text;

    GeoKeys(TiffTags tags) {
        double[] directory = tags.numbers(DIRECTORY);
        for (int i = 4; i + 3 < directory.length; i += 4) {
            int at = (int) directory[i + 3];
            if (directory[i + 1] == 0) {
                codes.put((int) directory[i], at);
            } else if (directory[i + 1] == NUMBERS) {
                numbers.put(
                        (int) directory[i],
                        Arrays.copyOfRange(tags.numbers(NUMBERS), at, at + Math.min(7, (int) directory[i + 2])));
            }
        }
        text = tags.text(TEXT);
    }

    /** Returns whether the tie point is the centre of a cell, and not its corner. */
    boolean hasPointPixels() {
        return codes.getOrDefault(1025, 1) == 2;
    }

    /** Returns the system; empty if none is stated. */
    String system(int rules) {
        int geographic = codes.getOrDefault(2048, 0);
        boolean degrees = codes.getOrDefault(1024, 0) == 2;
        int code = degrees ? geographic : codes.getOrDefault(3072, 0);
        Matcher esri = ESRI_TEXT.matcher(text);
        if (code == 0 && rules > 1 && esri.find()) {
            return WellKnownText.translate(esri.group(1));
        }
        if (code != USER_DEFINED) {
            return code == 0 ? "" : "EPSG:" + code;
        }
        int utm = codes.getOrDefault(3074, 0) - 16_000;
        boolean zone = utm > 0 && utm < 161 && utm % 100 > 0 && utm % 100 <= 60;
        if (zone && List.of(4326, 4269, 4258).contains(geographic) && codes.getOrDefault(3076, 9001) == 9001) {
            return "EPSG:" + (32_600 + utm);
        }
        if (esri.find()) {
            return WellKnownText.translate(esri.group(1));
        }
        String projection = degrees
                ? "+proj=longlat"
                : zone
                        ? "+proj=utm +zone=" + utm % 100 + (utm > 100 ? " +south" : "") + " +to_meter=" + metres()
                        : projection();
        return rules > 1
                ? datum().map(datum -> projection + " " + datum).orElse(degrees ? "EPSG:4326" : UNKNOWN)
                : degrees ? "EPSG:4326" : UNKNOWN;
    }

    private double number(int key, double fallback) {
        return numbers.containsKey(key) ? numbers.get(key)[0] : fallback;
    }

    private double metres() {
        return Map.of(9002, 0.3048, 9003, 1200 / 3937.0, 9036, 1000.0)
                .getOrDefault(codes.getOrDefault(3076, 0), number(3077, 1));
    }

    private String projection() {
        Map<String, Double> parameters = new HashMap<>();
        for (int k = 0; k < PARAMETERS.length; k++) {
            if (numbers.containsKey(3078 + k)) {
                parameters.put(PARAMETERS[k], number(3078 + k, 0));
            }
        }
        return ProjectionWords.of(METHODS.getOrDefault(codes.getOrDefault(3075, 0), ""), parameters, 1, metres());
    }

    /** Returns PROJ's words for the datum. The geographic system on a datum has that datum's code less 2000. */
    private Optional<String> datum() {
        Optional<String> known = IntStream.of(codes.getOrDefault(2048, 0), codes.getOrDefault(2050, 0) - 2000)
                .filter(code -> code >= 4000 && code < USER_DEFINED - 2000)
                .mapToObj(ProjectionWords::datum)
                .flatMap(Optional::stream)
                .findFirst();
        if (known.isPresent() || !numbers.containsKey(2057)) {
            return known;
        }
        double major = number(2057, 0);
        double inverse = number(2059, 0);
        String shift = Arrays.stream(numbers.getOrDefault(2062, new double[0]))
                .mapToObj(Double::toString)
                .collect(Collectors.joining(","));
        return Optional.of("+a=" + major + " +b=" + number(2058, inverse == 0 ? major : major * (1 - 1 / inverse))
                + (shift.isEmpty() ? "" : " +towgs84=" + shift));
    }
}
