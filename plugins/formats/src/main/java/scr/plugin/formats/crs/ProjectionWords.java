package scr.plugin.formats.crs;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the method and parameters of well-known text into PROJ's words. */
public final class ProjectionWords {
    private static final String UNKNOWN = "none";

    private static final Map<String, String> METHODS = pairs("""
            transverse_mercator=tmerc gauss_kruger=tmerc transverse_mercator_south_orientated=tmerc
            lambert_conformal_conic=lcc lambert_conformal_conic_1sp=lcc lambert_conformal_conic_2sp=lcc
            albers=aea albers_conic_equal_area=aea lambert_azimuthal_equal_area=laea cassini=cass cassini_soldner=cass
            double_stereographic=sterea oblique_stereographic=sterea stereographic=stere polar_stereographic=stere
            stereographic_north_pole=stere stereographic_south_pole=stere
            mercator=merc mercator_1sp=merc mercator_2sp=merc mercator_auxiliary_sphere=merc
            hotine_oblique_mercator=omerc hotine_oblique_mercator_azimuth_natural_origin=omerc
            hotine_oblique_mercator_azimuth_center=omerc rectified_skew_orthomorphic_natural_origin=omerc
            rectified_skew_orthomorphic_center=omerc krovak=krovak polyconic=poly new_zealand_map_grid=nzmg
            sinusoidal=sinu mollweide=moll equidistant_cylindrical=eqc equirectangular=eqc plate_carree=eqc
            behrmann=cea cylindrical_equal_area=cea azimuthal_equidistant=aeqd equidistant_conic=eqdc""");

    private static final Map<String, String> ANGLES = pairs("""
            central_meridian=lon_0 longitude_of_center=lon_0 longitude_of_origin=lon_0 latitude_of_origin=lat_0
            latitude_of_center=lat_0 standard_parallel_1=lat_1 standard_parallel_2=lat_2 azimuth=alpha
            rectified_grid_angle=gamma xy_plane_rotation=gamma""");

    /** These change nothing, or are read with the method. */
    private static final Set<String> OTHERS =
            Set.of("auxiliary_sphere_type", "pseudo_standard_parallel_1", "x_scale", "y_scale");

    private ProjectionWords() {}

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split("\\s+", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** Returns the words, given the degrees in a unit of angle and the metres in a unit of length. */
    public static String of(String method, Map<String, Double> parameters, double degrees, double metres) {
        String proj = METHODS.getOrDefault(method, UNKNOWN);
        Map<String, Double> values = new TreeMap<>(Map.of("to_meter", metres));
        for (Map.Entry<String, Double> each : parameters.entrySet()) {
            if (ANGLES.containsKey(each.getKey())) {
                values.put(ANGLES.get(each.getKey()), each.getValue() * degrees);
            } else if (each.getKey().startsWith("false_")) {
                values.put(each.getKey().endsWith("easting") ? "x_0" : "y_0", each.getValue() * metres);
            } else if (each.getKey().equals("scale_factor")) {
                values.put("k", each.getValue());
            } else if (!OTHERS.contains(each.getKey())) {
                proj = UNKNOWN;
            }
        }
        String flags = switch (proj) {
            case "tmerc" -> method.endsWith("orientated") ? "+axis=wsu" : "";
            case "lcc" -> conic(values);
            case "merc", "cea", "eqc" -> cylindrical(method, values);
            case "stere" -> polar(method, values);
            case "omerc" -> oblique(method, values);
            case "krovak" -> krovak(parameters, values);
            default -> "";
        };
        return "+proj=" + proj + " "
                + values.entrySet().stream()
                        .map(each -> "+" + each.getKey() + "=" + each.getValue())
                        .collect(Collectors.joining(" "))
                + " " + flags;
    }

    /** Returns the words for the datum of a geographic system's code, with the shift that holds most widely. */
    public static Optional<String> datum(int code) {
        return SystemTable.datum(code)
                .map(datum -> datum.figure()
                        + datum.shifts().stream()
                                .max(Comparator.comparingDouble(shift ->
                                        Math.abs((shift.east() - shift.west()) * (shift.north() - shift.south()))))
                                .map(shift -> " +towgs84=" + shift.towgs84())
                                .orElse(""));
    }

    private static void rename(Map<String, Double> values, String from, String to) {
        Optional.ofNullable(values.remove(from)).ifPresent(value -> values.put(to, value));
    }

    private static String conic(Map<String, Double> values) {
        values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
        return "";
    }

    private static String cylindrical(String method, Map<String, Double> values) {
        rename(values, "lat_1", "lat_ts");
        if (method.equals("behrmann")) {
            values.put("lat_ts", 30.0);
        }
        return method.endsWith("sphere") ? "+a=6378137 +b=6378137" : "";
    }

    private static String polar(String method, Map<String, Double> values) {
        if (method.contains("pol")) {
            rename(values, method.startsWith("polar") ? "lat_0" : "lat_1", "lat_ts");
            values.put("lat_0", Math.copySign(90, values.getOrDefault("lat_ts", 90.0)));
        }
        return "";
    }

    private static String oblique(String method, Map<String, Double> values) {
        boolean centred = method.endsWith("center");
        if (centred && Math.abs(values.getOrDefault("alpha", 0.0) - 90) < 1e-6) {
            values.keySet().removeAll(Set.of("alpha", "gamma"));
            return "+proj=somerc";
        }
        rename(values, "lon_0", "lonc");
        values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
        return centred ? "" : "+no_uoff";
    }

    /** ESRI turns and mirrors the axes to point east and north; otherwise they point south and west. */
    private static String krovak(Map<String, Double> parameters, Map<String, Double> values) {
        values.remove("gamma");
        return parameters.getOrDefault("x_scale", -1.0) < 0 ? "" : "+axis=swu";
    }
}
