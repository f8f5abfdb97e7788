package scr.plugin.habitat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import scr.api.data.Bounds;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Table;

/**
 * The union of the sessions' habitats, which may lie far apart. Only its own cells take memory: they are kept as runs
 * along the rows of one lattice, and found by bisection.
 */
final class SessionHabitats implements Habitat {
    private final Location source;
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Habitat first;
    private final Bounds bounds;
    private final int columns;
    private final int rows;
    /** Each cell's row x columns + column, in ascending order. */
    private final long[] positions;
    /** The first cell of each run, and then the number of cells. */
    private final int[] runs;

    private final Map<String, HabitatCovariate> layers = new LinkedHashMap<>();
    private final Supplier<EdgeCellIndex> edge = new Lazy<>(() -> new EdgeCellIndex(this));

    private record Site(LatticeHabitat habitat, int[] cells) {}

    /** Joins habitats whose cells are of one size, and lie on one lattice. */
    SessionHabitats(Map<String, LatticeHabitat> bySession, Location source) {
        this.source = source;
        first = bySession.values().iterator().next();
        bounds = bySession.values().stream()
                .map(each -> new Bounds(each.xMin(), each.yMin(), each.xMax(), each.yMax()))
                .reduce(Bounds::union)
                .orElseThrow();
        if (Math.max(bounds.width() / cellWidth(), bounds.height() / cellHeight()) > Limits.GRID_CELLS.most()) {
            throw InputException.at(
                    source,
                    "The sessions' detectors lie millions of cells apart.",
                    "Check that all are in the same coordinates, or use larger cells.");
        }
        columns = (int) Math.round(bounds.width() / cellWidth());
        rows = (int) Math.round(bounds.height() / cellHeight());
        Limits.GRID_CELLS.check(
                bySession.values().stream().mapToDouble(Habitat::cells).sum(), source);
        positions = bySession.values().stream()
                .flatMapToLong(this::positionsOf)
                .sorted()
                .distinct()
                .toArray();
        runs = IntStream.rangeClosed(0, positions.length)
                .filter(k -> k == 0 || k == positions.length || positions[k] != positions[k - 1] + 1)
                .toArray();
        bySession.forEach((label, habitat) -> sites.put(
                label,
                new Site(habitat, positionsOf(habitat).mapToInt(this::cellOf).toArray())));
        for (String name : first.covariateNames()) {
            HabitatCovariate layer = bySession.values().iterator().next().layer(name);
            layers.put(name, new HabitatCovariate(layer.source(), layer.sessions(), () -> join(name, layer)));
        }
    }

    private LongStream positionsOf(Habitat part) {
        long west = Math.round((part.xMin() - bounds.xMin()) / cellWidth());
        long south = Math.round((part.yMin() - bounds.yMin()) / cellHeight());
        return IntStream.range(0, part.cells())
                .mapToLong(cell -> (south + part.row(cell)) * columns + west + part.column(cell));
    }

    /** Puts the sites' values of a covariate in the order of the union's cells. */
    private Column join(String name, HabitatCovariate layer) {
        Table.Builder table = Table.builder(layer.source(), List.of(name));
        for (String session : layer.sessions().isEmpty() ? List.of("") : layer.sessions()) {
            String[] values = new String[cells()];
            int[] lines = new int[cells()];
            for (Site site : sites.values()) {
                Column column = site.habitat().covariate(name);
                for (int cell = 0; cell < site.cells().length; cell++) {
                    int row = site.habitat().covariateRow(name, cell, session);
                    values[site.cells()[cell]] = column.cell(row);
                    lines[site.cells()[cell]] = column.location(row).line();
                }
            }
            IntStream.range(0, values.length).forEach(cell -> table.rowAt(lines[cell], List.of(values[cell])));
        }
        return table.build().column(name);
    }

    private int cellOf(long position) {
        int low = 0;
        int high = runs.length - 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (positions[runs[middle]] <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        long offset = position - positions[runs[low]];
        return offset >= 0 && offset < runs[low + 1] - runs[low] ? runs[low] + (int) offset : -1;
    }

    private Site site(String session) {
        Site site = sites.get(session);
        if (site == null) {
            throw InputException.at(
                    source,
                    "Session '" + session
                            + "' has no habitat: no detector was sampled in it, or the grid lists no cell for it.",
                    "Give it detectors or cells, or leave it out of the sessions.");
        }
        return site;
    }

    @Override
    public boolean isBySession() {
        return true;
    }

    @Override
    public Habitat of(String session) {
        return site(session).habitat();
    }

    @Override
    public int[] cellsOf(String session) {
        return site(session).cells().clone();
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public double cellWidth() {
        return first.cellWidth();
    }

    @Override
    public double cellHeight() {
        return first.cellHeight();
    }

    @Override
    public double xMin() {
        return bounds.xMin();
    }

    @Override
    public double yMin() {
        return bounds.yMin();
    }

    @Override
    public double xMax() {
        return bounds.xMax();
    }

    @Override
    public double yMax() {
        return bounds.yMax();
    }

    @Override
    public int cells() {
        return positions.length;
    }

    @Override
    public int cell(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows ? cellOf((long) row * columns + column) : -1;
    }

    @Override
    public int cellAt(double x, double y) {
        return bounds.contains(x, y)
                ? cell(Math.min(columns - 1, (int) ((x - xMin()) / cellWidth())), Math.min(rows - 1, (int)
                        ((y - yMin()) / cellHeight())))
                : -1;
    }

    @Override
    public int nearestCell(double x, double y) {
        int cell = cellAt(x, y);
        return cell >= 0 ? cell : edge.get().nearest(x, y);
    }

    @Override
    public int column(int cell) {
        return (int) (positions[cell] % columns);
    }

    @Override
    public int row(int cell) {
        return (int) (positions[cell] / columns);
    }

    @Override
    public boolean isRectangle() {
        return false;
    }

    @Override
    public String units() {
        return first.units();
    }

    @Override
    public Optional<String> referenceSystem() {
        return first.referenceSystem();
    }

    @Override
    public List<String> covariateNames() {
        return first.covariateNames();
    }

    @Override
    public Column covariate(String name) {
        return layer(name).values().get();
    }

    @Override
    public boolean changesBySession(String name) {
        return first.changesBySession(name);
    }

    @Override
    public int covariateRow(String name, int cell, String session) {
        return layer(name).block(name, session) * cells() + cell;
    }

    private HabitatCovariate layer(String name) {
        return Objects.requireNonNull(layers.get(name), name);
    }
}
