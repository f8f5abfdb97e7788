package scr.plugin.habitat;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Table;

/** Catches coordinates that are valid numbers, but in degrees, or in other units than the habitat. */
final class CoordinateChecks {
    static final String DECLARE_DEGREES =
            "If so, add crs = \"EPSG:4326\" to [habitat], and they are projected before distances are measured.";

    /** Metres taken for kilometres are out by 1000; a habitat is seldom even 30 times as wide as its detectors. */
    private static final double OTHER_UNITS = 100;

    private CoordinateChecks() {}

    /** Looks at the coordinates of a table for which no reference system is declared. */
    static void checkNotDegrees(Table table, double[] points, Consumer<Problem> warnings) {
        Location file = Location.of(table.source());
        Bounds extent = Bounds.around(points);
        if (table.column("y").name().toLowerCase(Locale.ROOT).startsWith("lat")) {
            throw InputException.at(
                    file,
                    "The column '" + table.column("y").name() + "' suggests longitude and latitude.",
                    DECLARE_DEGREES + " If not, rename the columns to x and y.");
        }
        if (looksLikeDegrees(extent, points.length / 2)) {
            warnings.accept(new Problem(
                    file,
                    "The coordinates (" + PointArrays.format(extent)
                            + ") look like longitude and latitude. Distances and"
                            + " areas in degrees are distorted, and density would be wrong.",
                    DECLARE_DEGREES));
        }
    }

    /** Degrees, in either order, are small numbers that lie close together and far from zero. */
    private static boolean looksLikeDegrees(Bounds extent, int points) {
        double span = Math.max(extent.width(), extent.height());
        double x = Math.max(Math.abs(extent.xMin()), Math.abs(extent.xMax()));
        double y = Math.max(Math.abs(extent.yMin()), Math.abs(extent.yMax()));
        boolean inRange = Math.max(x, y) <= 180 && Math.min(x, y) <= 90;
        return inRange && span > 0 && span / Math.sqrt(points) < 0.25 && Math.max(x, y) > 3 * span;
    }

    /** Compares a habitat that the user gave with the detectors. */
    static void checkOverlap(Bounds habitat, double[] detectors, Location where, Consumer<Problem> warnings) {
        Bounds array = Bounds.around(detectors);
        int count = detectors.length / 2;
        long outside = IntStream.range(0, count)
                .filter(i -> !habitat.contains(detectors[2 * i], detectors[2 * i + 1]))
                .count();
        double ratio = Math.hypot(habitat.width(), habitat.height()) / Math.hypot(array.width(), array.height());
        String extents = " The habitat spans " + PointArrays.format(habitat) + "; the detectors "
                + PointArrays.format(array) + ".";
        String remedy = "Give both in the same units (metres or kilometres) and reference system, with x and y in"
                + " that order.";
        if (outside == count || ratio < 1 / OTHER_UNITS) {
            throw InputException.at(
                    where, "The habitat does not hold the detectors, so it may be in other units." + extents, remedy);
        }
        if (2 * outside > count) {
            warnings.accept(new Problem(
                    where,
                    outside + " of the " + count + " detectors are outside the habitat, where no animal can have its"
                            + " centre." + extents,
                    remedy));
        } else if (ratio > OTHER_UNITS && Double.isFinite(ratio)) {
            warnings.accept(new Problem(
                    where,
                    "The habitat is " + Math.round(ratio) + " times as wide as the array of detectors, so it may be in"
                            + " other units, and abundance would be far too high." + extents,
                    remedy));
        }
    }
}
