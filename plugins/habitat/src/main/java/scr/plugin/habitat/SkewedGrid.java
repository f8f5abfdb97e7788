package scr.plugin.habitat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Column;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.support.data.Spacing;
import scr.support.data.Tables;
import scr.support.model.Lattice;

/**
 * Reads a table of cells whose lattice is turned against the axes, as after a change of projection, or lies differently
 * in each session. Each cell of an upright lattice takes the row whose own cell holds its centre.
 */
final class SkewedGrid {
    /**
     * How far a centre may be from its place on the fitted lattice, and the sides from square, as a share of a cell.
     */
    private static final double TOLERANCE = 0.2;

    /**
     * A projection bends the lines, so a centre may stray this far at the origin, and this much further for each cell
     * from it.
     */
    private static final double AT_ORIGIN = 0.05;

    private static final double PER_CELL = 0.001;

    private final double[] origin;

    /** The steps to the next cell: (ux, uy, vx, vy). */
    private final double[] steps;

    private final Map<List<Long>, Integer> rows = new HashMap<>();

    private SkewedGrid(double[] origin, double[] steps) {
        this.origin = origin;
        this.steps = steps;
    }

    /** Reads a grid as it stands if it can, and otherwise upright. */
    static Grid read(Table table, OptionalDouble cellSize, Consumer<Problem> warnings) {
        Problems problems = new Problems();
        Optional<Grid> plain = problems.attempt(() -> TableGrid.read(table, cellSize));
        if (plain.filter(grid -> cellSize.isPresent() || !isScattered(grid)).isPresent()) {
            return plain.get();
        }
        Optional<Table> upright = new Problems().attempt(() -> upright(table)).flatMap(found -> found);
        if (upright.isEmpty()) {
            problems.throwIfAny();
            return plain.orElseThrow();
        }
        warnings.accept(new Problem(
                Location.of(table.source()),
                "The cells do not lie on one lattice along the axes, so they are laid out anew: " + table.rows()
                        + " rows become " + upright.get().rows() + ". An edge may move by half a cell.",
                "If that matters, make the grid again in the detectors' own reference system."));
        return TableGrid.read(upright.get(), OptionalDouble.empty());
    }

    /** A slight turn can pass for a far finer lattice, on which no two cells are neighbours. */
    private static boolean isScattered(Grid grid) {
        BitSet mask = grid.mask();
        return mask.cardinality() > 4
                && mask.stream()
                        .noneMatch(cell -> mask.get(cell + 1)
                                || mask.get(cell + grid.lattice().columns()));
    }

    private static Optional<Table> upright(Table table) {
        double[] points = PointArrays.of(table);
        Optional<Column> session = table.find("session");
        Map<String, List<Integer>> groups = IntStream.range(0, table.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> session.map(column -> column.cell(row)).orElse(""), TreeMap::new, Collectors.toList()));
        List<Column> columns = Tables.columns(table);
        Table.Builder upright = Table.builder(new Location(table.source(), 1), table.columns());
        SkewedGrid first = null;
        for (List<Integer> own : groups.values()) {
            double[] places = own.stream()
                    .flatMapToDouble(row -> DoubleStream.of(points[2 * row], points[2 * row + 1]))
                    .toArray();
            SkewedGrid grid = fit(places).orElse(null);
            if (grid == null) {
                return Optional.empty();
            }
            first = first == null ? grid : first;
            Lattice lattice = first.covering(Bounds.around(places), Location.of(table.source()));
            for (int position = 0; position < lattice.columns() * lattice.rows(); position++) {
                Integer found = grid.rows.get(grid.cell(lattice.x(position), lattice.y(position)));
                if (found != null) {
                    int row = own.get(found);
                    List<String> cells = columns.stream()
                            .map(column -> column.cell(row))
                            .collect(Collectors.toCollection(ArrayList::new));
                    cells.set(columns.indexOf(table.column("x")), Double.toString(lattice.x(position)));
                    cells.set(columns.indexOf(table.column("y")), Double.toString(lattice.y(position)));
                    upright.rowAt(table.location(row).line(), cells);
                }
            }
        }
        return Optional.of(upright.build());
    }

    /** Returns upright cells of the same area around a rectangle, one of which has its centre at the origin. */
    private Lattice covering(Bounds bounds, Location where) {
        double size = Math.sqrt(determinant());
        double west = origin[0] + (Math.floor((bounds.xMin() - origin[0]) / size) - 1.5) * size;
        double south = origin[1] + (Math.floor((bounds.yMin() - origin[1]) / size) - 1.5) * size;
        Lattice counted =
                Lattice.within(new Bounds(west, south, bounds.xMax() + size, bounds.yMax() + size), size, where);
        return Lattice.squares(west, south, counted.columns(), counted.rows(), size);
    }

    /**
     * Returns the lattice whose steps are the mean ones between neighbours, if every point has a cell of its own on it.
     */
    private static Optional<SkewedGrid> fit(double[] points) {
        double side = Spacing.median(List.of(new Spacing(points)));
        double[] steps = meanSteps(points, side);
        double stretch = Math.hypot(steps[0] - steps[3], steps[1] + steps[2]) / side;
        if (!(stretch < TOLERANCE)) {
            return Optional.empty();
        }
        double[] middle = {
            PointArrays.axis(points, 0).average().orElseThrow(),
            PointArrays.axis(points, 1).average().orElseThrow()
        };
        int central = IntStream.range(0, points.length / 2)
                .boxed()
                .min(Comparator.comparingDouble(
                        k -> Math.hypot(points[2 * k] - middle[0], points[2 * k + 1] - middle[1])))
                .orElseThrow();
        SkewedGrid grid = new SkewedGrid(new double[] {points[2 * central], points[2 * central + 1]}, steps);
        for (int k = 0; k < points.length / 2; k++) {
            double[] at = grid.indices(points[2 * k], points[2 * k + 1]);
            if (Math.hypot(at[0] - Math.rint(at[0]), at[1] - Math.rint(at[1]))
                            > Math.min(TOLERANCE, AT_ORIGIN + PER_CELL * Math.hypot(at[0], at[1]))
                    || grid.rows.put(grid.cell(points[2 * k], points[2 * k + 1]), k) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(grid);
    }

    /** Returns the mean step to a neighbour that lies nearest to east, and to north; NaN if there is none. */
    private static double[] meanSteps(double[] points, double side) {
        Map<List<Long>, List<Integer>> buckets = IntStream.range(0, points.length / 2)
                .boxed()
                .collect(Collectors.groupingBy(k -> bucket(points[2 * k] / side / 2, points[2 * k + 1] / side / 2)));
        double[] sums = new double[4];
        int[] counts = new int[2];
        for (int k = 0; k < points.length / 2; k++) {
            for (int near = 0; near < 9; near++) {
                int north = near / 3 - 1;
                for (int other : buckets.getOrDefault(
                        bucket(points[2 * k] / side / 2 + near % 3 - 1, points[2 * k + 1] / side / 2 + north),
                        List.of())) {
                    double dx = points[2 * other] - points[2 * k];
                    double dy = points[2 * other + 1] - points[2 * k + 1];
                    int axis = dx > Math.abs(dy) ? 0 : 1;
                    if (Math.abs(Math.hypot(dx, dy) / side - 1) < TOLERANCE && (axis == 0 || dy > Math.abs(dx))) {
                        sums[2 * axis] += dx;
                        sums[2 * axis + 1] += dy;
                        counts[axis]++;
                    }
                }
            }
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(k -> sums[k] / counts[k / 2])
                .toArray();
    }

    private static List<Long> bucket(double x, double y) {
        return List.of(Math.round(x), Math.round(y));
    }

    private double determinant() {
        return steps[0] * steps[3] - steps[1] * steps[2];
    }

    private double[] indices(double x, double y) {
        double dx = x - origin[0];
        double dy = y - origin[1];
        return new double[] {
            (dx * steps[3] - dy * steps[2]) / determinant(), (dy * steps[0] - dx * steps[1]) / determinant()
        };
    }

    private List<Long> cell(double x, double y) {
        double[] at = indices(x, y);
        // Sessions are often offset by exactly half a cell, where rounding must not go both ways.
        return bucket(at[0] + 1e-4, at[1] + 1e-4);
    }
}
