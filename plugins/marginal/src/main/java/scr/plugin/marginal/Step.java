package scr.plugin.marginal;

import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.NodeGrid;

/**
 * A centre's step from one session to the next, between the nodes of a lattice. Its probability is K(s, s') w(s') /
 * Z(s), where Z sums over the lattice, so that no animal is lost however short or long the steps are.
 */
abstract class Step {
    protected final NodeLattice lattice;
    protected final Kernels kernels;

    /** The session in which the step ends. */
    protected final int t;

    Step(NodeLattice lattice, Kernels kernels, int t) {
        this.lattice = lattice;
        this.kernels = kernels;
        this.t = t;
    }

    /** Works the step out at the current parameters, for a life that is alive at both its ends. */
    abstract void update(Life.Draft life);

    /** Divides values at the starts by Z. */
    void normalise(NodeGrid grid, double[] values) {}

    /** Multiplies values at the ends by w. */
    void weighEnds(NodeGrid grid, double[] values) {}

    /** Writes K times some values: from starts to ends if {@code forward}, and otherwise the other way. */
    abstract void apply(boolean forward, NodeGrid from, double[] values, NodeGrid to, double[] out);

    /**
     * Draws the end given the start if {@code forward}, and otherwise the start, in proportion to K times some values.
     */
    abstract void draw(boolean forward, NodeGrid grid, double[] values, CentrePath path);

    /**
     * Writes where animals are after the step. It leaves their starts {@link #normalise}d, as a draw back needs them.
     */
    final void forward(NodeGrid from, double[] starts, NodeGrid to, double[] ends) {
        normalise(from, starts);
        apply(true, from, starts, to, ends);
        weighEnds(to, ends);
    }

    /** Writes the mean of a function of the end, by start. It leaves the function {@link #weighEnds weighted}. */
    final void backward(NodeGrid to, double[] ends, NodeGrid from, double[] starts) {
        weighEnds(to, ends);
        apply(false, to, ends, from, starts);
        normalise(from, starts);
    }
}
