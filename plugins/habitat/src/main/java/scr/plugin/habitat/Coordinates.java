package scr.plugin.habitat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import scr.api.data.Bounds;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Projection;
import scr.api.model.Settings;
import scr.support.model.Lattice;

/**
 * The model's plane, and the way to it from the coordinates of each file.
 *
 * <p>A file that states no reference system is in the one that {@code crs} declares. The model's own is {@code
 * project-to}; or else {@code crs}, or that of the habitat's file, if projected; or else the UTM zone of the data.
 */
final class Coordinates {
    private static final String WGS84 = "EPSG:4326";
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "metres", 1.0, "meters", 1.0, "km", 1000.0, "kilometres", 1000.0, "kilometers", 1000.0);

    /** Two descriptions of one system move a point by less than this many metres. */
    private static final double SAME_PLACE = 0.01;

    private final List<Projection> projections;
    private final Consumer<Problem> warnings;
    private final String declared;
    private final String units;
    private String system = "";

    /** The way between a file's coordinates and the model's. Without a change of shape it is only a change of scale. */
    record Route(UnaryOperator<double[]> toModel, UnaryOperator<double[]> toFile, boolean keepsShape) {
        static final Route NONE = new Route(points -> points, points -> points, true);
    }

    Coordinates(Settings settings, List<Projection> projections, Consumer<Problem> warnings) {
        this.projections = projections;
        this.warnings = warnings;
        units = settings.has("units") ? settings.text("units").strip() : "";
        declared = stated(settings, "crs");
        String target = stated(settings, "project-to");
        if (!target.isEmpty() && (declared.isEmpty() || isDegrees(target))) {
            throw settings.error(
                    "project-to",
                    "The data cannot be projected to '" + target + "'.",
                    "Give a projected system here, and the system of the data as 'crs'.");
        }
        if (!declared.isEmpty() && !units.isEmpty() && metresPerStatedUnit().isEmpty() && isDegrees(declared)) {
            throw settings.error("units", "Degrees cannot be projected to '" + units + "'.", "Write \"m\" or \"km\".");
        }
        system = target;
        adopt(declared);
    }

    /** Makes a projected system the model's, unless it has one. */
    void adopt(String candidate) {
        if (system.isEmpty() && projection(candidate).isPresent() && !isDegrees(candidate)) {
            system = candidate;
        }
    }

    boolean isDeclared() {
        return !declared.isEmpty();
    }

    boolean declaresDegrees() {
        return isDegrees(declared);
    }

    boolean isDegrees(String name) {
        return projection(name)
                .filter(known -> known.metresPerUnit(name).isEmpty())
                .isPresent();
    }

    String units() {
        return units.isEmpty() && !system.isEmpty() && metresPerUnit(system) == 1 ? "m" : units;
    }

    /** Returns the model's system, if its coordinates are in that system's own unit. */
    Optional<String> referenceSystem() {
        return system.isEmpty() || scale() != 1 ? Optional.empty() : Optional.of(system);
    }

    /**
     * Returns the way from a file's coordinates.
     *
     * @param stated the system that the file states, if any
     * @param extent the file's extent, in its own coordinates
     */
    Route route(Optional<String> stated, Bounds extent, Location file) {
        if (stated.isPresent() && projection(stated.get()).isEmpty()) {
            return unknown(stated.get(), file);
        }
        String from = stated.orElse(declared);
        if (from.isEmpty() || (system.isEmpty() && declared.isEmpty())) {
            return Route.NONE;
        }
        if (isDegrees(from)) {
            checkDegrees(extent, file);
            adopt(utmZone(extent));
        }
        // Users' own projected coordinates are in their stated units; a file's are in those of its system.
        double before = stated.isEmpty() && !isDegrees(from) ? 1 / scale(from) : 1;
        double after = scale();
        Projection projection = projection(from).orElseThrow();
        String to = system;
        double[] corners = times(new double[] {extent.xMin(), extent.yMin(), extent.xMax(), extent.yMax()}, before);
        if (from.equals(to) || isSame(corners, projection.convert(corners, from, to))) {
            double factor = Lattice.tidy(before * after);
            return factor == 1
                    ? Route.NONE
                    : new Route(points -> times(points, factor), points -> times(points, 1 / factor), true);
        }
        return new Route(
                points -> placed(times(projection.convert(times(points, before), from, to), after), file),
                points -> times(projection.convert(times(points, 1 / after), to, from), 1 / before),
                false);
    }

    private Route unknown(String stated, Location file) {
        String message = String.format("Its reference system, '%.60s', is not one that can be converted.", stated);
        if (declaresDegrees() && system.isEmpty()) {
            throw InputException.at(
                    file, message, "Give that system in [habitat] as 'project-to', written as a PROJ string.");
        }
        if (isDeclared()) {
            warnings.accept(new Problem(
                    file,
                    message + " It is taken to be " + system + ".",
                    "If it is not, project the file to that system."));
        }
        return Route.NONE;
    }

    private String stated(Settings settings, String key) {
        String name = settings.has(key) ? settings.text(key).strip() : "";
        if (!name.isEmpty() && projection(name).isEmpty()) {
            throw settings.error(
                    key,
                    "The reference system '" + name + "' is not known.",
                    "Write \"" + WGS84 + "\" for longitude and latitude, the code of a UTM zone such as"
                            + " \"EPSG:32633\", or a PROJ string such as \"+proj=laea +lat_0=52 +lon_0=10 +datum=WGS84\".");
        }
        return name;
    }

    private Optional<Projection> projection(String name) {
        return projections.stream()
                .filter(projection -> !name.isEmpty() && projection.knows(name))
                .findFirst();
    }

    private double metresPerUnit(String name) {
        return projection(name).orElseThrow().metresPerUnit(name).orElseThrow();
    }

    private OptionalDouble metresPerStatedUnit() {
        Double metres = METRES.get(units.toLowerCase(Locale.ROOT));
        return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    private double scale() {
        return scale(system);
    }

    /** Returns the model's units in one unit of a projected system. */
    private double scale(String name) {
        return metresPerUnit(name) / metresPerStatedUnit().orElse(metresPerUnit(name));
    }

    private static String utmZone(Bounds degrees) {
        // Data on both sides of the date line have their middle there, not at Greenwich.
        double longitude = degrees.width() > 180 ? 179 : (degrees.xMin() + degrees.xMax()) / 2;
        int zone = Math.floorMod((int) Math.floor((longitude + 180) / 6), 60) + 1;
        return "EPSG:" + ((degrees.yMin() + degrees.yMax() >= 0 ? 32600 : 32700) + zone);
    }

    private static void checkDegrees(Bounds extent, Location file) {
        Bounds globe = new Bounds(-181, -91, 361, 91);
        if (!globe.union(extent).equals(globe)) {
            throw InputException.at(
                    file,
                    "The coordinates (" + PointArrays.format(extent) + ") are not longitude and latitude.",
                    "Put longitude in x and latitude in y, or correct 'crs' in [habitat].");
        }
    }

    private static boolean isSame(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            if (!(Math.abs(a[i] - b[i]) < SAME_PLACE)) {
                return false;
            }
        }
        return true;
    }

    private double[] placed(double[] points, Location file) {
        if (!Arrays.stream(points).allMatch(Double::isFinite)) {
            throw InputException.at(
                    file,
                    "Some coordinates have no place in the reference system " + system + ".",
                    "Check that x and y are not swapped, and check 'crs' and 'project-to' in [habitat].");
        }
        return points;
    }

    private static double[] times(double[] points, double factor) {
        return Arrays.stream(points).map(value -> value * factor).toArray();
    }
}
