package scr.plugin.habitat;

import java.util.BitSet;
import java.util.Map;
import java.util.function.Function;

/**
 * The cells that a habitat starts from, before a polygon or a buffer trims them. The mask is never changed.
 *
 * @param layers gives the grid's own covariates on the cells that are left
 */
record Grid(Lattice lattice, BitSet mask, Function<BitSet, Map<String, HabitatCovariate>> layers) {
    static Grid whole(Lattice lattice) {
        return new Grid(lattice, lattice.all(), cells -> Map.of());
    }
}
