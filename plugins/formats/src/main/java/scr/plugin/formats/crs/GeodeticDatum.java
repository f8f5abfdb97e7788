package scr.plugin.formats.crs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An ellipsoid, and where it lies against WGS 84.
 *
 * @param figure PROJ's words for its axes and prime meridian
 * @param shifts the most accurate first; none if it needs none, or if none is known
 */
record GeodeticDatum(String figure, List<Shift> shifts) {

    private static final Pattern AXES = Pattern.compile("\\+a=(\\S+) \\+b=(\\S+)");

    /** A Helmert transformation, as PROJ's {@code towgs84}, and the degrees within which it holds. */
    record Shift(double west, double south, double east, double north, String towgs84) {
        /** Returns one that holds everywhere. */
        static Shift of(String towgs84) {
            return new Shift(-180, -90, 180, 90, towgs84);
        }

        /** Returns how many degrees a place lies outside its area. */
        double distance(double longitude, double latitude) {
            double width = east < west ? east + 360 - west : east - west;
            double across = Math.abs(Math.IEEEremainder(longitude - west - width / 2, 360)) - width / 2;
            return Math.max(0, Math.max(across, Math.max(south - latitude, latitude - north)));
        }
    }

    /** Returns one of some axes in metres, with a prime meridian in degrees. */
    static GeodeticDatum of(double major, double minor, double meridian, List<Shift> shifts) {
        return new GeodeticDatum("+a=" + major + " +b=" + minor + (meridian == 0 ? "" : " +pm=" + meridian), shifts);
    }

    /** Without a shift, datums on the modern ellipsoid, and spheres, are taken to be WGS 84. */
    private boolean isPlaced() {
        Matcher axes = AXES.matcher(figure);
        if (!axes.find()) {
            return true;
        }
        double major = Double.parseDouble(axes.group(1));
        double minor = Double.parseDouble(axes.group(2));
        return major == minor || (Math.abs(major - 6_378_137) < 1.5 && Math.abs(minor - 6_356_752) < 1.5);
    }

    /** Returns the best shift for a place, or else one within some degrees of it; empty text if it needs none. */
    Optional<String> shiftAt(double longitude, double latitude, double reach) {
        return shifts.isEmpty()
                ? Optional.of("").filter(none -> isPlaced())
                : shifts.stream()
                        .filter(shift -> !(shift.distance(longitude, latitude) > reach))
                        .min(Comparator.comparingDouble(shift -> shift.distance(longitude, latitude)))
                        .map(Shift::towgs84);
    }
}
