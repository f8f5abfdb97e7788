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
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Projection;
import scr.api.input.Landscape;
import scr.api.model.Settings;
import scr.support.model.Lattice;
import scr.support.text.Numbers;

/**
 * The model's plane, and the way to it from the coordinates of each file.
 *
 * <p>A file that states no reference system is in the one that {@code crs} declares. The model's own is
 * {@code project-to}; or else {@code crs}, or that of the habitat's file, if projected and true to scale at the data;
 * or else the UTM zone of the data.
 */
final class Coordinates {
    static final String WGS84 = "EPSG:4326";
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "metres", 1.0, "meters", 1.0, "km", 1000.0, "kilometres", 1000.0, "kilometers", 1000.0);

    /** Two descriptions of one system move a point by less than this many metres. */
    private static final double SAME_PLACE = 0.01;

    private final List<Projection> projections;
    private final Consumer<Problem> warnings;
    private final int rules;
    private final String units;
    private final boolean chosen;

    /** The unit if none is stated: kilometres if the model file itself names a system in them, and else metres. */
    private final String usualUnit;

    private String declared;
    private String system = "";
    private boolean settled;
    private String reason = "";

    /** The way between a file's coordinates and the model's. Without a change of shape it is only a change of scale. */
    record Route(UnaryOperator<double[]> toModel, UnaryOperator<double[]> toFile, boolean keepsShape) {
        static final Route NONE = new Route(points -> points, points -> points, true);
    }

    Coordinates(Settings settings, DataFiles files, Consumer<Problem> warnings) {
        projections = files.extensions(Projection.class);
        rules = files.rules();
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
        chosen = !target.isEmpty();
        system = target;
        adopt(declared);
        usualUnit = !system.isEmpty() && metresPerUnit(system) == 1000 ? "km" : "m";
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
        return units.isEmpty() && !system.isEmpty() && (rules > 1 || metresPerUnit(system) == 1) ? usualUnit : units;
    }

    /** Returns the model's system, if its coordinates are in that system's own unit. */
    Optional<String> referenceSystem() {
        return system.isEmpty() || scale() != 1 ? Optional.empty() : Optional.of(system);
    }

    Optional<Landscape.Plane> plane() {
        return system.isEmpty() ? Optional.empty() : Optional.of(new Landscape.Plane(system, 1 / scale()));
    }

    /** Says which system the model works in, if there is one. */
    List<String> describe() {
        return system.isEmpty() ? List.of() : List.of("Distances are measured in " + label(system) + reason + ".");
    }

    /** Returns the name within well-known text, or else the text. */
    private static String label(String name) {
        return name.replaceFirst("(?s)^\\w+\\[\\s*\"([^\"]*)\".*", "$1");
    }

    /** At the first data, gives up a system that distorts them, and notes if the tables then need converting. */
    private void settle(String from, double[] corners, Location file) {
        settled = true;
        String own = system;
        double[] place = placeOf(from, (corners[0] + corners[2]) / 2, (corners[1] + corners[3]) / 2);
        double distortion = chosen ? 0 : distortion(place);
        if (distortion > Distortion.TOLERANCE) {
            reason = ", because " + label(own) + " is off scale by " + Numbers.format(100 * distortion, 2) + "% there";
            system = utmZone(Bounds.around(place));
        }
        boolean rescaled = units.isEmpty() && metresPerUnit(own) != usualMetres();
        if (declared.isEmpty() && (rescaled || !system.equals(own))) {
            declared = own;
        }
        if (rescaled && declared.equals(own)) {
            warnings.accept(new Problem(
                    file,
                    "The unit of " + label(own) + " is " + Numbers.format(metresPerUnit(own), 4)
                            + " m. Coordinates are read in that unit, but 'buffer', 'cell-size' and all results are in metres.",
                    "To work in the system's own unit, name it as 'units' in [habitat], such as \"ft\"."));
        }
    }

    /** Returns a point's longitude and latitude; NaN if its system cannot be converted, which is no fault by itself. */
    private double[] placeOf(String from, double x, double y) {
        try {
            return projection(from).orElseThrow().convert(new double[] {x, y}, from, WGS84);
        } catch (InputException e) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    private double distortion(double[] place) {
        return Double.isFinite(place[0] + place[1])
                ? Distortion.at(place, projection(system).orElseThrow(), system)
                : 0;
    }

    /** Warns if the model's system is not true to scale where the detectors are. */
    void checkScale(double[] detectors, Location where) {
        if (system.isEmpty() || rules == 1 || detectors.length == 0) {
            return;
        }
        Bounds array = Bounds.around(times(detectors, 1 / scale()));
        double worst = Math.max(
                distortion(placeOf(system, array.xMin(), array.yMin())),
                distortion(placeOf(system, array.xMax(), array.yMax())));
        if (worst > Distortion.TOLERANCE) {
            warnings.accept(
                    new Problem(
                            where,
                            "At the detectors, " + label(system) + " changes distances or areas by "
                                    + Numbers.format(100 * worst, 2)
                                    + "%, and density would be wrong by about as much.",
                            "Give 'crs' in [habitat], and as 'project-to' a system that suits the study, such as its UTM zone."));
        }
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
            settled |= system.isEmpty();
            adopt(utmZone(extent));
        }
        // Users' own projected coordinates are in their stated units; a file's are in those of its system.
        double before = stated.isEmpty() && !isDegrees(from) && !units.isEmpty() ? 1 / scale(from) : 1;
        double[] corners = times(new double[] {extent.xMin(), extent.yMin(), extent.xMax(), extent.yMax()}, before);
        if (!settled && rules > 1 && !system.isEmpty()) {
            settle(from, corners, file);
        }
        double after = scale();
        Projection projection = projection(from).orElseThrow();
        String to = system;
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
        String message =
                String.format("Its reference system, '%.60s', is not one that can be converted.", label(stated));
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
        return metresPerUnit(name)
                / metresPerStatedUnit().orElse(units.isEmpty() && rules > 1 ? usualMetres() : metresPerUnit(name));
    }

    private double usualMetres() {
        return METRES.getOrDefault(usualUnit, 1.0);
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
                    "Some coordinates have no place in the reference system " + label(system) + ".",
                    "Check that x and y are not swapped, and check 'crs' and 'project-to' in [habitat].");
        }
        return points;
    }

    private static double[] times(double[] points, double factor) {
        return Arrays.stream(points).map(value -> value * factor).toArray();
    }
}
