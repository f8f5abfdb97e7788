package scr.plugin.habitat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.support.model.Lattice;

/** A grid given as a table of the centres of square cells, whose other columns are covariates. */
final class TableGrid {
    /** How far a centre may be from its place, as a share of a cell: room for rounded coordinates. */
    private static final double TOLERANCE = 0.05;

    private final Table table;
    private final Location source;
    private final Optional<Column> session;
    private final List<String> sessions;

    /** For each session, the table's row at each position of the lattice. */
    private final List<Map<Long, Integer>> rows = new ArrayList<>();

    /** The first row at each position, which stands in for the sessions that do not list it. */
    private final Map<Long, Integer> anyRow = new HashMap<>();

    private TableGrid(Table table) {
        this.table = table;
        source = Location.of(table.source());
        session = table.find("session");
        sessions = session.map(Column::levels).orElse(List.of(""));
        sessions.forEach(label -> rows.add(new HashMap<>()));
    }

    /** Reads a grid. The side of a cell is found from the centres unless it is given. */
    static Grid read(Table table, OptionalDouble cellSize) {
        double[] points = PointArrays.of(table);
        TableGrid grid = new TableGrid(table);
        if (points.length == 0) {
            throw InputException.at(grid.source, "The grid has no cells.", "Give a row for the centre of each cell.");
        }
        Lattice lattice = grid.lattice(points, cellSize);
        grid.place(points, lattice);
        if (grid.rows.stream().allMatch(listed -> listed.size() == grid.anyRow.size())) {
            return grid.part(lattice, grid.anyRow.keySet(), lattice, 0, 0);
        }
        Map<String, Grid> bySession = new LinkedHashMap<>();
        for (String label : grid.sessions) {
            bySession.put(
                    label,
                    grid.ofSession(lattice, grid.rows.get(bySession.size()).keySet()));
        }
        return new Grid(lattice, new BitSet(), bySession, cells -> Map.of());
    }

    /**
     * Returns some cells on a lattice of their own extent, so that the land between far-apart sites takes no memory.
     */
    private Grid ofSession(Lattice whole, Set<Long> positions) {
        LongSummaryStatistics across = positions.stream()
                .mapToLong(position -> position % whole.columns())
                .summaryStatistics();
        LongSummaryStatistics up = positions.stream()
                .mapToLong(position -> position / whole.columns())
                .summaryStatistics();
        Lattice own = Lattice.squares(
                whole.bounds().xMin() + across.getMin() * whole.cellWidth(),
                whole.bounds().yMin() + up.getMin() * whole.cellHeight(),
                (int) (across.getMax() - across.getMin() + 1),
                (int) (up.getMax() - up.getMin() + 1),
                whole.cellWidth());
        return part(whole, positions, own, across.getMin(), up.getMin());
    }

    /** Returns some positions of the whole lattice as cells of one that starts at a column and a row of it. */
    private Grid part(Lattice whole, Set<Long> positions, Lattice own, long column, long row) {
        Limits.GRID_CELLS.check((double) own.columns() * own.rows(), source);
        BitSet mask = new BitSet();
        positions.forEach(position -> mask.set(
                (int) ((position / whole.columns() - row) * own.columns() + position % whole.columns() - column)));
        return new Grid(
                own,
                mask,
                cells -> layers(cells.stream()
                        .mapToLong(
                                cell -> (row + cell / own.columns()) * whole.columns() + column + cell % own.columns())
                        .toArray()));
    }

    private Lattice lattice(double[] points, OptionalDouble cellSize) {
        Bounds centres = Bounds.around(points);
        double noise = 1e-6 * Math.max(spread(PointArrays.axis(points, 0)), spread(PointArrays.axis(points, 1)));
        double[] xGaps = gaps(PointArrays.axis(points, 0), noise);
        double[] yGaps = gaps(PointArrays.axis(points, 1), noise);
        double size = cellSize.orElseGet(() -> cellSize(points, noise));
        double columns = steps(xGaps, size) + 1;
        double rowCount = steps(yGaps, size) + 1;
        // Sessions at different sites are held to the limit one by one.
        Limits.GRID_CELLS.check(sessions.size() > 1 ? Math.max(columns, rowCount) : columns * rowCount, source);
        // The whole extent gives the size more exactly than one gap does, unless a stray centre stretches it.
        double refined = (centres.width() + centres.height()) / (columns + rowCount - 2);
        if (cellSize.isEmpty() && Math.abs(refined / size - 1) < TOLERANCE) {
            size = Lattice.tidy(refined);
        }
        return Lattice.squares(
                centres.xMin() - size / 2, centres.yMin() - size / 2, (int) columns, (int) rowCount, size);
    }

    /** Returns the range of coordinates without the outermost, which may be mistyped. */
    private static double spread(DoubleStream coordinates) {
        double[] sorted = coordinates.sorted().toArray();
        return sorted[sorted.length - 1 - sorted.length / 10] - sorted[sorted.length / 10];
    }

    private static double[] gaps(DoubleStream coordinates, double noise) {
        double[] sorted = coordinates.sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > noise)
                .toArray();
    }

    private static double steps(double[] gaps, double size) {
        return Math.rint(
                Arrays.stream(gaps).map(gap -> gap / size).map(TableGrid::snap).sum());
    }

    private static double snap(double cells) {
        return Math.abs(cells - Math.rint(cells)) < TOLERANCE ? Math.rint(cells) : cells;
    }

    private double cellSize(double[] points, double noise) {
        double dx = usualGap(PointArrays.axis(points, 0), noise);
        double dy = usualGap(PointArrays.axis(points, 1), noise);
        if (Double.isNaN(dx) && Double.isNaN(dy)) {
            throw InputException.at(
                    source, "One centre does not tell the size of a cell.", "Give 'cell-size' in [habitat].");
        }
        if (Math.abs(dx / dy - 1) > TOLERANCE) {
            throw InputException.at(
                    source,
                    "The centres are mostly " + PointArrays.format(dx) + " apart in x and " + PointArrays.format(dy)
                            + " in y, so the cells are not square.",
                    "Give the centres of square cells; if they are, state 'cell-size' in [habitat].");
        }
        return Double.isNaN(dx) ? dy : dx;
    }

    /**
     * Returns the median gap between lines of centres, or NaN if there is one line. A gap counts once for each centre
     * of the shorter line beside it, so that a mistyped centre hardly counts.
     */
    private static double usualGap(DoubleStream coordinates, double noise) {
        double[] sorted = coordinates.sorted().toArray();
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || sorted[i] - sorted[i - 1] > noise)
                .toArray();
        DoubleStream.Builder gaps = DoubleStream.builder();
        for (int line = 1; line < starts.length - 1; line++) {
            int at = starts[line];
            for (int n = Math.min(at - starts[line - 1], starts[line + 1] - at); n > 0; n--) {
                gaps.add(sorted[at] - sorted[at - 1]);
            }
        }
        double[] all = gaps.build().sorted().toArray();
        return all.length == 0 ? Double.NaN : all[(all.length - 1) / 2];
    }

    private void place(double[] points, Lattice lattice) {
        Problems problems = new Problems();
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            problems.check(() -> place(at, points[2 * at], points[2 * at + 1], lattice));
        }
        problems.throwIfAny();
    }

    private void place(int row, double x, double y, Lattice lattice) {
        double across = snap((x - lattice.bounds().xMin()) / lattice.cellWidth() - 0.5);
        double up = snap((y - lattice.bounds().yMin()) / lattice.cellHeight() - 0.5);
        if (across % 1 != 0 || up % 1 != 0 || across >= lattice.columns() || up >= lattice.rows()) {
            throw InputException.at(
                    table.location(row),
                    "The centre " + PointArrays.format(x, y) + " is not on the grid of squares of side "
                            + PointArrays.format(lattice.cellWidth()) + " that starts at "
                            + PointArrays.format(lattice.x(0), lattice.y(0)) + ".",
                    "Correct it, or state the side as 'cell-size' in [habitat].");
        }
        long position = ((long) up) * lattice.columns() + (int) across;
        int k = session.map(column -> sessions.indexOf(column.text(row))).orElse(0);
        Integer earlier = rows.get(k).putIfAbsent(position, row);
        if (earlier != null) {
            throw InputException.at(
                    table.location(row),
                    "The cell at " + PointArrays.format(x, y) + " is also on line "
                            + table.location(earlier).line() + ".",
                    "List each cell once, or add a 'session' column if its covariates change.");
        }

        anyRow.putIfAbsent(position, row);
    }

    private Map<String, HabitatCovariate> layers(long[] cells) {
        List<String> keys = List.of(
                table.column("x").name(),
                table.column("y").name(),
                session.map(Column::name).orElse(""));
        int[][] order = rows.stream()
                .map(byPosition -> Arrays.stream(cells)
                        .mapToInt(position -> byPosition.getOrDefault(position, firstRow(position)))
                        .toArray())
                .toArray(int[][]::new);
        Map<String, HabitatCovariate> layers = new LinkedHashMap<>();
        for (String name : table.columns()) {
            if (!keys.contains(name)) {
                Column column = table.column(name);
                boolean changes = rows.stream().anyMatch(listed -> differ(column, listed));
                int[][] blocks = changes ? order : new int[][] {order[0]};
                layers.put(
                        name,
                        new HabitatCovariate(source, changes ? sessions : List.of(), () -> reorder(column, blocks)));
            }
        }
        return layers;
    }

    private boolean differ(Column column, Map<Long, Integer> listed) {
        return listed.entrySet().stream()
                .anyMatch(each -> !column.cell(each.getValue()).equals(column.cell(firstRow(each.getKey()))));
    }

    private int firstRow(long position) {
        return Objects.requireNonNull(anyRow.get(position));
    }

    /** Puts values in the order of the cells, so that nothing depends on the order of the file. */
    private Column reorder(Column column, int[][] blocks) {
        Table.Builder ordered = Table.builder(table.source(), column.name());
        Arrays.stream(blocks)
                .flatMapToInt(Arrays::stream)
                .forEach(row -> ordered.rowAt(column.location(row).line(), List.of(column.cell(row))));
        return ordered.build().column(column.name());
    }
}
