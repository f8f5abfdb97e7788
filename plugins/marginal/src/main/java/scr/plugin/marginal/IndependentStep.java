package scr.plugin.marginal;

import java.util.Arrays;
import scr.api.model.Life;
import scr.api.model.NodeGrid;

/** The step of a centre that is drawn anew in each session. */
final class IndependentStep extends Step {
    private final CentreMass ends;

    IndependentStep(NodeLattice lattice, ModelStructure model, int t) {
        super(lattice, model.kernels(), t);
        ends = new CentreMass(lattice, model, false);
    }

    @Override
    void update(Life.Draft life) {
        ends.update(life, t);
    }

    @Override
    void weighEnds(NodeGrid grid, double[] values) {
        kernels.multiplyWindow(1, ends.masses(), grid, values, values);
    }

    @Override
    void apply(boolean forward, NodeGrid from, double[] values, NodeGrid to, double[] out) {
        Arrays.fill(out, 0, to.size(), kernels.dot(values, 0, lattice.ones(), 0, from.size()));
    }

    @Override
    void draw(boolean forward, NodeGrid grid, double[] values, CentrePath path) {
        path.pick(forward ? t : t - 1, lattice, grid, values);
        path.placed(t, false, ends.cells());
    }
}
