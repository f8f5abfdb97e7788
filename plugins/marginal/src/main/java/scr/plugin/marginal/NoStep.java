package scr.plugin.marginal;

import java.util.Arrays;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.NodeGrid;

/** The step of a centre that stays where it is. */
final class NoStep extends Step {
    NoStep(NodeLattice lattice, Kernels kernels, int t) {
        super(lattice, kernels, t);
    }

    @Override
    void update(Life.Draft life) {}

    @Override
    void apply(boolean forward, NodeGrid from, double[] values, NodeGrid to, double[] out) {
        Arrays.fill(out, 0, to.size(), 0);
        int first = Math.max(from.firstColumn(), to.firstColumn());
        int count = Math.min(from.firstColumn() + from.columns(), to.firstColumn() + to.columns()) - first;
        int endRow = Math.min(from.firstRow() + from.rows(), to.firstRow() + to.rows());
        for (int row = Math.max(from.firstRow(), to.firstRow()); count > 0 && row < endRow; row++) {
            System.arraycopy(
                    values,
                    (row - from.firstRow()) * from.columns() + first - from.firstColumn(),
                    out,
                    (row - to.firstRow()) * to.columns() + first - to.firstColumn(),
                    count);
        }
    }

    @Override
    void draw(boolean forward, NodeGrid grid, double[] values, CentrePath path) {
        path.copy(forward ? t - 1 : t, forward ? t : t - 1);
        path.placed(t, true, null);
    }
}
