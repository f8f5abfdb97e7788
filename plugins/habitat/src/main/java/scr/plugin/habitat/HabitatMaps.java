package scr.plugin.habitat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Column;
import scr.api.data.DataFiles;
import scr.api.data.Habitat;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.data.Region;
import scr.api.data.Table;
import scr.api.input.Landscape;
import scr.api.input.StudyArea;
import scr.api.model.Settings;
import scr.support.model.Lattice;

/**
 * The {@code [habitat]} table with its files read: puts tables and polygons in the model's coordinates, and builds the
 * {@link Habitat}. Make one for a model, and share it between chains.
 */
final class HabitatMaps implements Landscape {

    /** The least that a fit and its maps take for a cell. */
    private static final int CELL_BYTES = 70;

    private final Settings settings;
    private final DataFiles files;
    private final Coordinates coordinates;
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final IdentityHashMap<Table, Table> located = new IdentityHashMap<>();
    private final RasterSampling sampling;
    private final Extent extent;
    private Coordinates.Route tableRoute = Coordinates.Route.NONE;
    private Optional<MapCovariates> layers = Optional.empty();

    /** Reads the table and the habitat's files. */
    HabitatMaps(Settings habitat, DataFiles files) {
        settings = habitat;
        this.files = files;
        coordinates = new Coordinates(habitat, files, warnings::add);
        sampling = new RasterSampling(habitat, files.rules(), warnings::add);
        extent = new Extent(habitat, files, this, coordinates, warnings::add);
    }

    int rules() {
        return files.rules();
    }

    synchronized String units() {
        return coordinates.units();
    }

    RasterSampling sampling() {
        return sampling;
    }

    @Override
    public synchronized Optional<Plane> plane() {
        return coordinates.plane();
    }

    synchronized List<String> describePlane() {
        return coordinates.describe();
    }

    /** Returns where the model file says what the habitat is. */
    Location where() {
        return extent.where();
    }

    /** Returns whether the user left the habitat's extent open, so that a buffer must be chosen. */
    boolean isAutomatic() {
        return extent.isAutomatic();
    }

    /**
     * Returns a table with its {@code x} and {@code y} in the model's coordinates. A table without them, or that needs
     * no conversion, is returned as it is; rows without a readable place are left for the table's reader to judge.
     */
    @Override
    public synchronized Table locate(Table table) {
        if (!located.containsKey(table)) {
            Table result = convert(table);
            located.put(table, result);
            located.put(result, result);
        }
        return located.getOrDefault(table, table);
    }

    @Override
    public synchronized Table restore(Table table) {
        return move(table, tableRoute.toFile());
    }

    @Override
    public synchronized double[] restore(double... points) {
        return tableRoute.toFile().apply(points);
    }

    @Override
    public StudyArea around(Map<String, Map<String, Table>> surveys, boolean simulating, Problems problems) {
        return new SurveyedArea(this, settings, surveys, simulating, problems);
    }

    /** Returns the polygons of a file in the model's coordinates. */
    synchronized List<Region> regions(String name, Location where) {
        return locate(files.regions(name, where), name);
    }

    /**
     * Builds the habitat.
     *
     * @param detectors {@code x0, y0, x1, y1, ...} of every detector, from tables that went through {@link #locate}
     * @param sampled the same for each session; empty if all sessions have all detectors
     * @param automaticBuffer the buffer to use if {@link #isAutomatic}, and otherwise ignored
     */
    synchronized Habitat habitat(double[] detectors, Map<String, double[]> sampled, double automaticBuffer) {
        Map<String, LatticeHabitat> bySession = new LinkedHashMap<>();
        extent.bySession(detectors, sampled, automaticBuffer)
                .forEach((session, grid) -> bySession.put(session, habitat(grid)));
        return bySession.isEmpty()
                ? habitat(extent.grid(detectors, automaticBuffer))
                : new SessionHabitats(
                        bySession, settings.location(settings.has(Extent.BY_SESSION) ? Extent.BY_SESSION : "grid"));
    }

    private LatticeHabitat habitat(Grid grid) {
        BitSet cells = grid.mask();
        Limits.checkMemory(cells.cardinality(), CELL_BYTES, "habitat cells", where());
        if (layers.isEmpty()) {
            layers = Optional.of(new MapCovariates(settings, files, this, coordinates));
        }
        Map<String, HabitatCovariate> all = layers.get().addTo(grid.layers().apply(cells), grid.lattice(), cells);
        sampling.requireAmong(all.keySet());
        return new LatticeHabitat(grid.lattice(), cells, all, coordinates.units(), coordinates.referenceSystem());
    }

    /** Refuses, or warns of, a stated habitat that seems to be in other units than the detectors. */
    synchronized void checkOverlap(double[] detectors) {
        extent.checkOverlap(detectors);
        coordinates.checkScale(detectors, where());
    }

    /** Returns the doubts raised so far about coordinates and habitat. Each message includes the consequence. */
    synchronized List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public synchronized List<Region> locate(List<Region> regions, String name) {
        Bounds all = regions.stream().map(Region::bounds).reduce(Bounds::union).orElseThrow();
        Coordinates.Route route = coordinates.route(regions.get(0).referenceSystem(), all, Location.of(name));
        return regions.stream()
                .map(region -> Region.of(
                        region.name(),
                        region.rings().stream().map(route.toModel()).toList(),
                        region.attributes(),
                        coordinates.referenceSystem().orElse("")))
                .toList();
    }

    /** Returns the least rectangle in the model's coordinates that holds a rectangle in a file's. */
    static Bounds project(Bounds bounds, Coordinates.Route route) {
        if (route.keepsShape()) {
            return Bounds.around(
                    route.toModel().apply(new double[] {bounds.xMin(), bounds.yMin(), bounds.xMax(), bounds.yMax()}));
        }
        int steps = 8;
        double[] points = new double[2 * (steps + 1) * (steps + 1)];
        for (int i = 0; i < points.length / 2; i++) {
            int row = i / (steps + 1);
            points[2 * i] = bounds.xMin() + bounds.width() * (i % (steps + 1)) / steps;
            points[2 * i + 1] = bounds.yMin() + bounds.height() * row / steps;
        }
        return Bounds.around(route.toModel().apply(points));
    }

    private Table convert(Table table) {
        return move(table, points -> {
            if (!coordinates.isDeclared()) {
                CoordinateChecks.checkNotDegrees(table, points, warnings::add);
                return points;
            }
            tableRoute = coordinates.route(Optional.empty(), Bounds.around(points), Location.of(table.source()));
            return tableRoute.toModel().apply(points);
        });
    }

    private static Table move(Table table, UnaryOperator<double[]> route) {
        if (!table.has("x") || !table.has("y")) {
            return table;
        }
        Column x = table.column("x");
        Column y = table.column("y");
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> x.isNumber(row) && y.isNumber(row))
                .toArray();
        double[] points = new double[2 * rows.length];
        Arrays.setAll(points, i -> (i % 2 == 0 ? x : y).number(rows[i / 2]));
        double[] moved = rows.length == 0 ? points : route.apply(points);
        return Arrays.equals(moved, points) ? table : withPoints(table, rows, moved);
    }

    private static Table withPoints(Table table, int[] rows, double[] points) {
        List<Column> columns = table.columns().stream().map(table::column).toList();
        int x = columns.indexOf(table.column("x"));
        int y = columns.indexOf(table.column("y"));
        List<String> names = new ArrayList<>(table.columns());
        names.set(x, "x");
        names.set(y, "y");
        Table.Builder builder = Table.builder(new Location(table.source(), 1), names);
        for (int row = 0; row < table.rows(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : columns) {
                cells.add(column.cell(row));
            }
            int index = Arrays.binarySearch(rows, row);
            if (index >= 0) {
                cells.set(x, Double.toString(points[2 * index]));
                cells.set(y, Double.toString(points[2 * index + 1]));
            }
            builder.rowAt(table.location(row).line(), cells);
        }
        return builder.build();
    }

    @Override
    public synchronized Column sample(String covariate, String session, Bounds area, int columns, int rows) {
        Lattice lattice = new Lattice(area, columns, rows);
        return layers.flatMap(maps -> maps.sample(covariate, session, lattice))
                .orElseGet(() -> sampleGrid(covariate, session, lattice));
    }

    /** Reads the grid as it was given, before a polygon or a buffer trimmed it. */
    private Column sampleGrid(String covariate, String session, Lattice lattice) {
        Grid given = extent.given()
                .orElseThrow(() -> new IllegalArgumentException("there is no covariate '" + covariate + "'"));
        Grid grid = given.sessions().getOrDefault(session, given);
        Habitat whole =
                new LatticeHabitat(grid.lattice(), grid.mask(), grid.layers().apply(grid.mask()), "", Optional.empty());
        Column values = whole.covariate(covariate);
        Table.Builder table = Table.builder("grid", covariate);
        for (int position = 0; position < lattice.columns() * lattice.rows(); position++) {
            int cell = whole.cellAt(lattice.x(position), lattice.y(position));
            table.rowAt(0, List.of(cell < 0 ? "" : values.cell(whole.covariateRow(covariate, cell, session))));
        }
        return table.build().column(covariate);
    }
}
