package scr.plugin.habitat;

import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import scr.api.data.Bounds;
import scr.support.model.Lattice;

/**
 * The cells that a habitat starts from, before a polygon or a buffer trims them. The mask is never changed.
 * @param sessions the grid of each session, if a table lists different cells in each; this one then has their extent,
 *     and no cells
 * @param layers gives the grid's own covariates on the cells that are left
 */
record Grid(
        Lattice lattice,
        BitSet mask,
        Map<String, Grid> sessions,
        Function<BitSet, Map<String, HabitatCovariate>> layers) {
    Grid(Lattice lattice, BitSet mask, Function<BitSet, Map<String, HabitatCovariate>> layers) {
        this(lattice, mask, Map.of(), layers);
    }

    static Grid whole(Lattice lattice) {
        return new Grid(lattice, lattice.all(), cells -> Map.of());
    }

    /** Returns the same cells on the least part of the lattice that holds them. They keep their order. */
    Grid cropped() {
        IntSummaryStatistics across =
                mask.stream().map(position -> position % lattice.columns()).summaryStatistics();
        IntSummaryStatistics up =
                mask.stream().map(position -> position / lattice.columns()).summaryStatistics();
        int columns = across.getMax() - across.getMin() + 1;
        int rows = up.getMax() - up.getMin() + 1;
        double west = lattice.bounds().xMin() + across.getMin() * lattice.cellWidth();
        double south = lattice.bounds().yMin() + up.getMin() * lattice.cellHeight();
        BitSet cells = new BitSet();
        mask.stream()
                .forEach(position -> cells.set((position / lattice.columns() - up.getMin()) * columns
                        + position % lattice.columns()
                        - across.getMin()));
        return new Grid(
                new Lattice(
                        new Bounds(
                                west, south, west + columns * lattice.cellWidth(), south + rows * lattice.cellHeight()),
                        columns,
                        rows),
                cells,
                same -> layers.apply(mask));
    }
}
