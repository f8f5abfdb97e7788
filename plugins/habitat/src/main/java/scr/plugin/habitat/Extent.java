package scr.plugin.habitat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import scr.api.data.Bounds;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Raster;
import scr.api.data.Region;
import scr.api.data.Table;
import scr.api.model.Settings;
import scr.support.model.Lattice;

/** Which cells are habitat: a rectangle, or what a grid, polygons and a buffer have in common. */
final class Extent {
    static final String BY_SESSION = "by-session";

    /** Cells of a rectangle, which is exact whatever their number: enough for a smooth map. */
    private static final double MAP_CELLS = 10_000;

    /** Cells around polygons, whose outline they must follow. */
    private static final double OUTLINE_CELLS = 40_000;

    private static final double CELLS_PER_BUFFER = 16;
    private static final double MOST_CHOSEN_CELLS = 1_000_000;

    private final Settings settings;
    private final Coordinates coordinates;
    private final Consumer<Problem> warnings;
    private final OptionalDouble cellSize;
    private final OptionalDouble buffer;
    private final Optional<Grid> given;
    private final List<Region> polygons;

    Extent(
            Settings settings,
            DataFiles files,
            HabitatMaps landscape,
            Coordinates coordinates,
            Consumer<Problem> warnings) {
        this.settings = settings;
        this.coordinates = coordinates;
        this.warnings = warnings;
        cellSize = positive("cell-size");
        buffer = positive("buffer");
        checkKeys(files);
        if (settings.has("bounds")) {
            given = Optional.of(rectangle());
        } else {
            given = settings.has("grid") ? Optional.of(grid(files, landscape)) : Optional.empty();
        }
        polygons = settings.has("polygon") ? polygons(files, landscape) : List.of();
    }

    Optional<Grid> given() {
        return given;
    }

    boolean isAutomatic() {
        return given.isEmpty() && polygons.isEmpty() && buffer.isEmpty();
    }

    /** Returns the grid of each session, all on one lattice; none if the sessions share their habitat. */
    Map<String, Grid> bySession(double[] all, Map<String, double[]> sampled, double automaticBuffer) {
        OptionalDouble reach = reach(all, automaticBuffer);
        Map<String, Grid> listed = given.map(Grid::sessions).orElse(Map.of());
        boolean follows = settings.has(BY_SESSION) && settings.flag(BY_SESSION, false) && !sampled.isEmpty();
        double size = !follows || given.isPresent()
                ? 0
                : cellSize.orElseGet(() -> sampled.values().stream()
                        .mapToDouble(own -> lattice(own, reach).cellWidth())
                        .min()
                        .orElseThrow());
        Map<String, Grid> grids = new LinkedHashMap<>();
        for (String session : follows ? sampled.keySet() : listed.keySet()) {
            double[] detectors = follows ? Objects.requireNonNull(sampled.get(session)) : all;
            Grid start = given.map(grid -> listed.getOrDefault(session, grid))
                    .orElseGet(
                            () -> Grid.whole(Lattice.aligned(around(detectors, reach.orElseThrow()), size, where())));
            grids.put(
                    session,
                    trim(start, detectors, reach, " in session '" + session + "'")
                            .cropped());
        }
        return grids;
    }

    Grid grid(double[] detectors, double automaticBuffer) {
        OptionalDouble reach = reach(detectors, automaticBuffer);
        return trim(given.orElseGet(() -> Grid.whole(lattice(detectors, reach))), detectors, reach, "");
    }

    private OptionalDouble reach(double[] detectors, double automaticBuffer) {
        OptionalDouble reach = isAutomatic() ? OptionalDouble.of(automaticBuffer) : buffer;
        if (reach.isPresent() && detectors.length == 0) {
            throw settings.error(
                    "buffer", "There are no detectors to put a buffer around.", "Give 'bounds', 'grid' or 'polygon'.");
        }
        return reach;
    }

    private Grid trim(Grid start, double[] detectors, OptionalDouble reach, String when) {
        BitSet mask = (BitSet) start.mask().clone();
        if (reach.isPresent() && !mask.isEmpty()) {
            mask.and(start.lattice().near(detectors, reach.getAsDouble()));
        }
        if (!polygons.isEmpty() && !mask.isEmpty()) {
            BitSet inside = new BitSet();
            polygons.forEach(region -> inside.or(start.lattice().inside(region)));
            mask.and(inside);
        }
        if (mask.isEmpty()) {
            checkOverlap(detectors);
            throw InputException.at(
                    where(),
                    "No cell is habitat" + when + ".",
                    "Check that the grid has data, that grid, polygon and buffer overlap, and that cells are small.");
        }
        return new Grid(start.lattice(), mask, start.layers());
    }

    void checkOverlap(double[] detectors) {
        if (detectors.length > 0) {
            given.ifPresent(
                    grid -> CoordinateChecks.checkOverlap(grid.lattice().bounds(), detectors, where(), warnings));
            outline()
                    .ifPresent(box ->
                            CoordinateChecks.checkOverlap(box, detectors, settings.location("polygon"), warnings));
        }
    }

    Location where() {
        return settings.location(Stream.of("bounds", "grid", "polygon")
                .filter(settings::has)
                .findFirst()
                .orElse("buffer"));
    }

    private Optional<Bounds> outline() {
        return polygons.stream().map(Region::bounds).reduce(Bounds::union);
    }

    private Lattice lattice(double[] detectors, OptionalDouble reach) {
        if (reach.isEmpty()) {
            Bounds box = outline().orElseThrow();
            return Lattice.covering(box, cellSize.orElse(side(box, OUTLINE_CELLS)), where());
        }
        double distance = reach.getAsDouble();
        Bounds box = around(detectors, distance);
        double fine = Math.min(side(box, polygons.isEmpty() ? MAP_CELLS : OUTLINE_CELLS), distance / CELLS_PER_BUFFER);
        return Lattice.covering(box, cellSize.orElse(Math.max(fine, side(box, MOST_CHOSEN_CELLS))), where());
    }

    private static Bounds around(double[] detectors, double distance) {
        Bounds array = Bounds.around(detectors);
        return new Bounds(
                array.xMin() - distance, array.yMin() - distance, array.xMax() + distance, array.yMax() + distance);
    }

    private static double side(Bounds box, double cells) {
        return Math.max(Math.sqrt(box.width() * box.height() / cells), Math.max(box.width(), box.height()) / cells);
    }

    private void checkKeys(DataFiles files) {
        for (String other : List.of("grid", "polygon", "buffer")) {
            if (settings.has("bounds") && settings.has(other)) {
                throw settings.error(
                        other, "Both 'bounds' and '" + other + "' say where the habitat is.", "Remove one of them.");
            }
        }
        if (settings.has(BY_SESSION)
                && settings.flag(BY_SESSION, false)
                && !settings.has("buffer")
                && Stream.of("bounds", "grid", "polygon").anyMatch(settings::has)) {
            throw settings.error(
                    BY_SESSION,
                    "'by-session' puts a buffer around each session's detectors, and this habitat has no buffer.",
                    "Add 'buffer' in place of any 'bounds', or give the grid a column 'session'.");
        }
        boolean raster = settings.has("grid") && files.isRaster(settings.text("grid"));
        if (settings.has("exclude") && !raster) {
            throw settings.error("exclude", "'exclude' needs a raster as 'grid'.", "Remove it.");
        }
        if (cellSize.isPresent() && raster) {
            throw settings.error("cell-size", "A raster has a cell size of its own.", "Remove 'cell-size'.");
        }
    }

    private OptionalDouble positive(String key) {
        if (!settings.has(key)) {
            return OptionalDouble.empty();
        }
        double value = settings.number(key);
        if (!(value > 0 && Double.isFinite(value))) {
            throw settings.error(
                    key, "'" + key + "' is " + PointArrays.format(value) + ".", "Give a distance greater than zero.");
        }
        return OptionalDouble.of(value);
    }

    private Grid rectangle() {
        double[] edges = settings.numbers("bounds");
        boolean valid = edges.length == 4
                && edges[0] < edges[2]
                && edges[1] < edges[3]
                && Double.isFinite((edges[2] - edges[0]) * (edges[3] - edges[1]));
        if (!valid) {
            List<String> shown =
                    Arrays.stream(edges).mapToObj(PointArrays::format).toList();
            throw settings.error(
                    "bounds",
                    "The bounds " + shown + " are not a rectangle.",
                    "Write [xmin, ymin, xmax, ymax], with each minimum below its maximum.");
        }
        Bounds stated = Bounds.around(edges);
        Bounds bounds = HabitatMaps.project(stated, coordinates.route(Optional.empty(), stated, where()));
        return Grid.whole(Lattice.within(bounds, cellSize.orElse(side(bounds, MAP_CELLS)), where()));
    }

    private Grid grid(DataFiles files, HabitatMaps landscape) {
        String name = settings.text("grid");
        if (files.isRegions(name)) {
            throw settings.error("grid", "'" + name + "' holds polygons, not a grid.", "Name it as 'polygon'.");
        }
        return files.isRaster(name)
                ? rasterGrid(name, files.raster(name, where()), landscape.sampling())
                : tableGrid(files, landscape);
    }

    private Grid tableGrid(DataFiles files, HabitatMaps landscape) {
        Table table = files.table(settings.text("grid"), where());
        if (table.columns().contains("HABITAT")) {
            warnings.accept(new Problem(
                    Location.of(table.source()),
                    "Every row is habitat, whatever its value of HABITAT.",
                    "Delete the rows that are not, or bring the mask in with 'scr import secr'."));
        }
        if (!coordinates.isDeclared()) {
            return SkewedGrid.read(landscape.locate(table), cellSize, warnings);
        }
        // Squares stay squares only in the system they were drawn in.
        double[] points = PointArrays.of(table);
        if (points.length > 0
                && !coordinates
                        .route(Optional.empty(), Bounds.around(points), where())
                        .keepsShape()) {
            throw settings.error(
                    "grid",
                    "A table of cells cannot be projected, since its squares would not stay square.",
                    "Give the habitat as a raster or as polygons.");
        }
        return SkewedGrid.read(table, cellSize, warnings);
    }

    private Grid rasterGrid(String name, Raster raster, RasterSampling sampling) {
        adopt(raster.referenceSystem(), name);
        RasterMap map = RasterMap.of(name, raster, coordinates);
        if (!settings.has("exclude") && map.isZerosAndOnes()) {
            warnings.accept(new Problem(
                    where(),
                    "The raster '" + name + "' holds ones and zeros, and both count as habitat.",
                    "Add exclude = [0] if the zeros are not habitat, or exclude = [] if they are."));
        }
        return map.grid(settings.has("exclude") ? settings.numbers("exclude") : new double[0], sampling);
    }

    private List<Region> polygons(DataFiles files, HabitatMaps landscape) {
        String name = settings.text("polygon");
        List<Region> regions = files.regions(name, settings.location("polygon"));
        adopt(regions.get(0).referenceSystem(), name);
        return landscape.locate(regions, name);
    }

    /** Takes a habitat file's system as the model's, if there is none yet. */
    private void adopt(Optional<String> system, String name) {
        system.ifPresent(coordinates::adopt);
        if (!coordinates.isDeclared() && system.filter(coordinates::isDegrees).isPresent()) {
            warnings.accept(new Problem(
                    Location.of(name),
                    "This map seems to be in longitude and latitude. Distances and areas in degrees are distorted, and"
                            + " density would be wrong.",
                    "Give the reference system of the detectors as 'crs' in [habitat], such as \"EPSG:4326\"."));
        }
    }
}
