package scr.support.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import scr.api.data.Bounds;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Raster;
import scr.api.data.Region;

/**
 * A rectangle cut into equal cells. A position counts them row by row from the south-west.
 *
 * @param bounds the rectangle
 * @param columns cells from west to east
 * @param rows cells from south to north
 * @since 0.2.0
 */
public record Lattice(Bounds bounds, int columns, int rows) {
    /** Keeps a lattice the same whether its numbers were in metres or in kilometres. */
    private static final double SLACK = 1e-7;

    /** Returns a raster's cells. */
    public static Lattice of(Raster.Grid grid) {
        return squares(grid.xMin(), grid.yMin(), grid.columns(), grid.rows(), grid.cellSize());
    }

    /** Returns squares of a size, from a south-western corner. */
    public static Lattice squares(double xMin, double yMin, int columns, int rows, double size) {
        return new Lattice(new Bounds(xMin, yMin, xMin + columns * size, yMin + rows * size), columns, rows);
    }

    /** Cuts exactly this rectangle into cells no larger than the given size. */
    public static Lattice within(Bounds bounds, double size, Location where) {
        double columns = Math.max(1, Math.ceil(bounds.width() / size - SLACK));
        double rows = Math.max(1, Math.ceil(bounds.height() / size - SLACK));
        Limits.GRID_CELLS.check(columns * rows, where);
        return new Lattice(bounds, (int) columns, (int) rows);
    }

    /** Covers a rectangle with squares of the given size, overlapping it equally on opposite sides. */
    public static Lattice covering(Bounds bounds, double size, Location where) {
        Lattice inner = within(bounds, size, where);
        double xMin = bounds.xMin() - (inner.columns * size - bounds.width()) / 2;
        double yMin = bounds.yMin() - (inner.rows * size - bounds.height()) / 2;
        return squares(xMin, yMin, inner.columns, inner.rows, size);
    }

    /**
     * Covers a rectangle with squares of the given size whose edges are multiples of it, so that any two such lattices
     * fit together.
     */
    public static Lattice aligned(Bounds bounds, double size, Location where) {
        double xMin = Math.floor(bounds.xMin() / size) * size;
        double yMin = Math.floor(bounds.yMin() / size) * size;
        Lattice counted = within(new Bounds(xMin, yMin, bounds.xMax(), bounds.yMax()), size, where);
        return squares(xMin, yMin, counted.columns, counted.rows, size);
    }

    /** Returns a number without the noise in its last digits. */
    public static double tidy(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue()
                : value;
    }

    /** Returns a cell's extent from west to east. */
    public double cellWidth() {
        return bounds.width() / columns;
    }

    /** Returns a cell's extent from south to north. */
    public double cellHeight() {
        return bounds.height() / rows;
    }

    /** Returns x of a position's centre. */
    public double x(int position) {
        return bounds.xMin() + (position % columns + 0.5) * cellWidth();
    }

    /** Returns y of a position's centre. */
    public double y(int position) {
        int row = position / columns;
        return bounds.yMin() + (row + 0.5) * cellHeight();
    }

    /** Returns every position. */
    public BitSet all() {
        BitSet all = new BitSet();
        all.set(0, columns * rows);
        return all;
    }

    /** Returns the centres {@code x0, y0, x1, y1, ...} of some cells. */
    public double[] centres(BitSet cells) {
        double[] points = new double[2 * cells.cardinality()];
        int i = 0;
        for (int position = cells.nextSetBit(0); position >= 0; position = cells.nextSetBit(position + 1)) {
            points[i++] = x(position);
            points[i++] = y(position);
        }
        return points;
    }

    /** Returns the cells whose centres are within a distance of any of the points. */
    public BitSet near(double[] points, double distance) {
        BitSet cells = new BitSet();
        for (int i = 0; i < points.length; i += 2) {
            int end = firstRowFrom(points[i + 1] + distance);
            for (int row = firstRowFrom(points[i + 1] - distance); row < end; row++) {
                double dy = y(row * columns) - points[i + 1];
                double reach = Math.sqrt(Math.max(0, distance * distance - dy * dy));
                cells.set(
                        row * columns + firstColumnFrom(points[i] - reach),
                        row * columns + firstColumnFrom(points[i] + reach));
            }
        }
        return cells;
    }

    /**
     * Returns the cells whose centres are in a region. Each edge flips the cells east of it, in the rows it crosses.
     */
    public BitSet inside(Region region) {
        BitSet cells = new BitSet();
        int east = firstColumnFrom(region.bounds().xMax());
        for (double[] ring : region.rings()) {
            for (int to = 0; to < ring.length; to += 2) {
                int from = to == 0 ? ring.length - 2 : to - 2;
                int end = firstRowFrom(Math.max(ring[from + 1], ring[to + 1]));
                for (int row = firstRowFrom(Math.min(ring[from + 1], ring[to + 1])); row < end; row++) {
                    double along = (y(row * columns) - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
                    double x = ring[from] + Math.max(0, Math.min(1, along)) * (ring[to] - ring[from]);
                    cells.flip(row * columns + Math.min(east, firstColumnFrom(x)), row * columns + east);
                }
            }
        }
        return cells;
    }

    private int firstColumnFrom(double x) {
        return (int) Math.max(0, Math.min(columns, Math.ceil((x - bounds.xMin()) / cellWidth() - 0.5 - SLACK)));
    }

    private int firstRowFrom(double y) {
        return (int) Math.max(0, Math.min(rows, Math.ceil((y - bounds.yMin()) / cellHeight() - 0.5 - SLACK)));
    }
}
