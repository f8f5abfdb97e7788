package scr.plugin.formats.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.units.Units;
import org.locationtech.proj4j.util.ProjectionMath;

/** A reference system as PROJ's words for a projection, on a datum. It gives Proj4J what that library gets right. */
final class Definition {
    /** Those that agree with PROJ, as they are or as corrected here. */
    private static final Set<String> METHODS = Set.of(
            "longlat", "latlong", "utm", "tmerc", "etmerc", "lcc", "aea", "laea", "cass", "sterea", "stere", "merc",
            "omerc", "somerc", "krovak", "poly", "nzmg", "sinu", "moll", "eqc", "cea", "aeqd");

    private static final Map<String, Integer> DATUMS = Map.of(
            "WGS84",
            4326,
            "NAD83",
            4269,
            "NAD27",
            4267,
            "OSGB36",
            4277,
            "potsdam",
            4314,
            "nzgd49",
            4272,
            "ire65",
            4299,
            "GGRS87",
            4121,
            "hermannskogel",
            4312,
            "carthage",
            4223);

    private static final Set<String> OF_DATUM =
            Set.of("datum", "ellps", "a", "b", "rf", "f", "R", "pm", "towgs84", "nadgrids");

    private final String name;
    private final Map<String, String> words;
    private final GeodeticDatum datum;
    private final Map<String, CoordinateReferenceSystem> byShift = new ConcurrentHashMap<>();

    /** Creates it. Axes among the projection's words are those of a sphere that the datum's degrees are put on. */
    Definition(String name, String projection, GeodeticDatum datum) {
        this.name = name;
        this.datum = datum;
        words = words(datum.figure() + " " + projection);
    }

    private static Map<String, String> words(String text) {
        Map<String, String> words = new LinkedHashMap<>();
        for (String word : text.strip().split("\\s+", -1)) {
            String[] parts = word.replaceFirst("^\\+", "").split("=", 2);
            words.put(parts[0], parts.length > 1 ? parts[1] : "");
        }
        words.keySet().removeAll(Set.of("type", "no_defs", "wktext"));
        return words;
    }

    private static String text(Map<String, String> words) {
        return words.entrySet().stream()
                .map(word -> "+" + word.getKey() + (word.getValue().isEmpty() ? "" : "=" + word.getValue()))
                .collect(Collectors.joining(" "));
    }

    /** Reads a PROJ string, and throws some runtime exception if it is malformed. */
    static Definition parse(String name, String text) {
        Map<String, String> words = words(text);
        GeodeticDatum datum = words.containsKey("datum") && !words.containsKey("towgs84")
                ? SystemTable.datum(Objects.requireNonNull(DATUMS.get(words.get("datum"))))
                        .orElseThrow()
                : datum(words);
        words.keySet().removeAll(OF_DATUM);
        Definition definition = new Definition(name, text(words), datum);
        // A method that is not converted here must still be one of PROJ's.
        new CRSFactory()
                .createFromParameters(
                        null, definition.isSupported() ? definition.corrected("") : text(definition.words));
        return definition;
    }

    private static GeodeticDatum datum(Map<String, String> words) {
        Ellipsoid named = Objects.requireNonNull(new Registry().getEllipsoid(words.getOrDefault("ellps", "WGS84")));
        double major = number(words, "a", number(words, "R", named.equatorRadius));
        double flattening = number(words, "f", 1 / number(words, "rf", Double.POSITIVE_INFINITY));
        boolean stated = words.containsKey("a") || words.containsKey("R");
        double minor = number(words, "b", stated ? major * (1 - flattening) : named.poleRadius);
        String shift = words.getOrDefault("towgs84", "");
        GeodeticDatum datum =
                GeodeticDatum.of(major, minor, 0, shift.isEmpty() ? List.of() : List.of(GeodeticDatum.Shift.of(shift)));
        return words.containsKey("pm")
                ? new GeodeticDatum(datum.figure() + " +pm=" + words.get("pm"), datum.shifts())
                : datum;
    }

    private static double number(Map<String, String> words, String key, double fallback) {
        return words.containsKey(key) ? Double.parseDouble(words.get(key)) : fallback;
    }

    String name() {
        return name;
    }

    GeodeticDatum datum() {
        return datum;
    }

    private String method() {
        return words.getOrDefault("proj", "");
    }

    boolean isSupported() {
        // Proj4J has these right only in some of their aspects.
        boolean aspect = switch (method()) {
            case "eqc" -> number(words, "lat_ts", 0) == 0 && number(words, "lat_0", 0) == 0;
            case "sinu" -> number(words, "a", 0) == number(words, "b", 0) || words.containsKey("R");
            case "stere" -> number(words, "lat_0", 0) != 0;
            default -> true;
        };
        return aspect
                && METHODS.contains(method())
                && Stream.of("guam", "R_A", "hyperbolic").noneMatch(words::containsKey);
    }

    boolean isDegrees() {
        return method().equals("longlat") || method().equals("latlong");
    }

    double metresPerUnit() {
        return words.containsKey("units") ? Units.findUnits(words.get("units")).value : number(words, "to_meter", 1);
    }

    /** Returns Proj4J's system, with one of the datum's shifts or with none. */
    CoordinateReferenceSystem system(String shift) {
        return byShift.computeIfAbsent(shift, key -> {
            CoordinateReferenceSystem system = new CRSFactory().createFromParameters(name, corrected(shift));
            return method().equals("poly")
                    ? new CoordinateReferenceSystem(
                            name, system.getParameters(), system.getDatum(), new Polyconic(system.getProjection()))
                    : system;
        });
    }

    private String corrected(String shift) {
        Map<String, String> own = new LinkedHashMap<>(words);
        if (!shift.isEmpty()) {
            own.put("towgs84", shift);
        }
        if (method().equals("merc") && number(own, "lat_ts", 0) != 0) {
            // Proj4J ignores the latitude of true scale, so it gets the scale at the equator.
            double latitude = Math.toRadians(number(own, "lat_ts", 0));
            double squared = 1 - Math.pow(number(own, "b", 1) / number(own, "a", 1), 2);
            own.put("k", Double.toString(ProjectionMath.msfn(Math.sin(latitude), Math.cos(latitude), squared)));
            own.remove("k_0");
        } else if (method().equals("stere") && Math.abs(number(own, "lat_0", 0)) == 90) {
            own.putIfAbsent("lat_ts", own.get("lat_0"));
        } else if (method().equals("omerc") && !own.containsKey("no_uoff")) {
            moveOriginToCentre(own);
        }
        return text(own);
    }

    /** Proj4J has Hotine's projection right only with its false origin at the natural one, so that is moved. */
    private void moveOriginToCentre(Map<String, String> own) {
        double east = number(own, "x_0", 0);
        double north = number(own, "y_0", 0);
        own.putAll(Map.of("no_uoff", "", "x_0", "0", "y_0", "0"));
        ProjCoordinate centre = new CRSFactory()
                .createFromParameters(name, text(own))
                .getProjection()
                .project(new ProjCoordinate(number(own, "lonc", 0), number(own, "lat_0", 0)), new ProjCoordinate());
        own.put("x_0", Double.toString(east - centre.x * metresPerUnit()));
        own.put("y_0", Double.toString(north - centre.y * metresPerUnit()));
    }
}
