package scr.support.model;

import java.util.BitSet;
import java.util.List;
import scr.api.data.Bounds;
import scr.api.data.Region;

/**
 * Some polygons as the cells of a lattice over them, for integrals and for fast tests of many points. Immutable.
 *
 * @since 0.2.0
 */
public final class RegionMask {
    private final Bounds bounds;
    private final int columns;
    private final int rows;
    private final BitSet inside = new BitSet();

    /** Covers the polygons with about so many cells. A cell is inside if its centre is. */
    public RegionMask(List<Region> parts, int cells) {
        bounds = parts.stream().map(Region::bounds).reduce(Bounds::union).orElseThrow();
        double side = Math.sqrt(bounds.width() * bounds.height() / cells);
        columns = side > 0 ? (int) Math.min(cells, Math.ceil(bounds.width() / side)) : 1;
        rows = side > 0 ? (int) Math.min(cells, Math.ceil(bounds.height() / side)) : 1;
        parts.forEach(part -> inside.or(fill(part)));
    }

    /** Each edge flips the cells east of it, in the rows that it crosses. */
    private BitSet fill(Region part) {
        BitSet cells = new BitSet();
        for (double[] ring : part.rings()) {
            for (int to = 0; to < ring.length; to += 2) {
                int from = to == 0 ? ring.length - 2 : to - 2;
                int end = firstFrom((Math.max(ring[from + 1], ring[to + 1]) - bounds.yMin()) / bounds.height(), rows);
                for (int row = firstFrom(
                                (Math.min(ring[from + 1], ring[to + 1]) - bounds.yMin()) / bounds.height(), rows);
                        row < end;
                        row++) {
                    double x = ring[from]
                            + (y(row * columns) - ring[from + 1])
                                    / (ring[to + 1] - ring[from + 1])
                                    * (ring[to] - ring[from]);
                    cells.flip(
                            row * columns + firstFrom((x - bounds.xMin()) / bounds.width(), columns),
                            (row + 1) * columns);
                }
            }
        }
        return cells;
    }

    private static int firstFrom(double share, int count) {
        return (int) Math.max(0, Math.min(count, Math.ceil(share * count - 0.5)));
    }

    /** Returns the rectangle that the lattice covers. */
    public Bounds bounds() {
        return bounds;
    }

    /** Returns the lattice's number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns the lattice's number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the positions of the cells inside, which count row by row from the south-west. */
    public int[] positions() {
        return inside.stream().toArray();
    }

    /** Returns x of a position's centre. */
    public double x(int position) {
        return bounds.xMin() + (position % columns + 0.5) * bounds.width() / columns;
    }

    /** Returns y of a position's centre. */
    public double y(int position) {
        int row = position / columns;
        return bounds.yMin() + (row + 0.5) * bounds.height() / rows;
    }

    /** Returns the area of one cell. */
    public double cellArea() {
        return bounds.width() * bounds.height() / columns / rows;
    }

    /** Returns whether a point lies in a cell that is inside. */
    public boolean contains(double x, double y) {
        return bounds.contains(x, y)
                && inside.get(Math.min(rows - 1, (int) ((y - bounds.yMin()) / bounds.height() * rows)) * columns
                        + Math.min(columns - 1, (int) ((x - bounds.xMin()) / bounds.width() * columns)));
    }
}
