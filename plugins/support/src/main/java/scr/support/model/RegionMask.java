package scr.support.model;

import java.util.BitSet;
import java.util.List;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.data.Region;

/**
 * Some polygons as the cells of a lattice over them, for integrals and for fast tests of many points. Immutable.
 *
 * @since 0.2.0
 */
public final class RegionMask {
    private final Lattice lattice;
    private final BitSet inside = new BitSet();

    /** Covers the polygons with about so many cells. A cell is inside if its centre is. */
    public RegionMask(List<Region> parts, int cells) {
        Bounds bounds = parts.stream().map(Region::bounds).reduce(Bounds::union).orElseThrow();
        double side = Math.sqrt(bounds.width() * bounds.height() / cells);
        lattice = new Lattice(
                bounds,
                side > 0 ? (int) Math.min(cells, Math.ceil(bounds.width() / side)) : 1,
                side > 0 ? (int) Math.min(cells, Math.ceil(bounds.height() / side)) : 1);
        parts.forEach(part -> inside.or(lattice.inside(part)));
    }

    /** Returns the lattice. */
    public Lattice lattice() {
        return lattice;
    }

    /** Returns the positions of the cells inside. */
    public int[] positions() {
        return inside.stream().toArray();
    }

    /** Returns the share of the cells inside whose centres are habitat; 1 if there are none. */
    public double shareIn(Habitat habitat) {
        return inside.stream()
                .map(position -> habitat.cellAt(lattice.x(position), lattice.y(position)) < 0 ? 0 : 1)
                .average()
                .orElse(1);
    }

    /** Returns whether a point lies in a cell that is inside. */
    public boolean contains(double x, double y) {
        Bounds bounds = lattice.bounds();
        int column = Math.min(lattice.columns() - 1, (int) ((x - bounds.xMin()) / lattice.cellWidth()));
        int row = Math.min(lattice.rows() - 1, (int) ((y - bounds.yMin()) / lattice.cellHeight()));
        return bounds.contains(x, y) && inside.get(row * lattice.columns() + column);
    }
}
