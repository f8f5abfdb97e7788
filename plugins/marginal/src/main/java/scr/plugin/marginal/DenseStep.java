package scr.plugin.marginal;

import java.util.Arrays;
import java.util.stream.IntStream;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.NodeGrid;
import scr.support.model.ParameterWatch;

/** Any other step: a matrix over all pairs of nodes, from the movement's own density. */
final class DenseStep extends Step {

    private final Movement movement;
    private final ParameterWatch watch;
    private final boolean open;
    private final double[][] matrix;
    private final double[] areas;
    private final double[] scratch;
    private final CellWeights cells;

    DenseStep(NodeLattice lattice, ModelStructure model, int t) {
        super(lattice, model.kernels(), t);
        movement = model.movement();
        open = model.isOpen();
        watch = model.watchMovement();
        matrix = new double[lattice.size()][];
        Arrays.setAll(matrix, node -> new double[lattice.isActive(node) ? lattice.size() : 0]);
        areas = open
                ? IntStream.range(0, lattice.size()).mapToDouble(lattice::area).toArray()
                : lattice.habitatAreas();
        scratch = new double[lattice.size()];
        cells = new CellWeights(lattice);
    }

    @Override
    void update(Life.Draft life) {
        if (!watch.hasChanged()) {
            return;
        }
        for (int start = 0; start < matrix.length; start++) {
            if (lattice.isActive(start)) {
                lattice.place(life, t - 1, start);
                fill(life, start, matrix[start]);
            }
        }
    }

    private void fill(Life.Draft life, int start, double[] row) {
        for (int end = 0; end < row.length; end++) {
            // A density may have a pole at no movement, so that is replaced by a step a third of the way across a cell.
            lattice.place(life, t, end);
            if (end == start) {
                double aside = Math.min(
                                lattice.across().width(end % lattice.across().size()),
                                lattice.habitat().cellWidth())
                        / 3;
                life.setCentre(t, life.x(t) + aside, life.y(t));
            }
            row[end] = areas[end] > 0 ? movement.logDensity(life, t) : 0;
        }
        kernels.exp(row, row.length);
        double total = kernels.dot(row, 0, areas, 0, row.length);
        for (int end = 0; end < row.length; end++) {
            row[end] = total > 0 ? NodeTerms.flushed(row[end] * areas[end] / total) : 0;
        }
    }

    @Override
    void apply(boolean forward, NodeGrid from, double[] values, NodeGrid to, double[] out) {
        NodeGrid starts = forward ? from : to;
        Arrays.fill(out, 0, to.size(), 0);
        for (int k = 0; k < starts.size(); k++) {
            double[] row = matrix[starts.node(k % starts.columns(), k / starts.columns())];
            if (row.length > 0 && forward) {
                kernels.addWindow(values[k], row, to, out);
            } else if (row.length > 0) {
                kernels.multiplyWindow(1, row, from, values, scratch);
                out[k] = kernels.dot(scratch, 0, lattice.ones(), 0, from.size());
            }
        }
    }

    @Override
    void draw(boolean forward, NodeGrid grid, double[] values, CentrePath path) {
        if (forward) {
            kernels.multiplyWindow(1, matrix[path.node(t - 1)], grid, values, scratch);
        }
        for (int k = 0; !forward && k < grid.size(); k++) {
            double[] row = matrix[grid.node(k % grid.columns(), k / grid.columns())];
            scratch[k] = row.length > 0 ? values[k] * row[path.node(t)] : 0;
        }
        path.pick(forward ? t : t - 1, lattice, grid, scratch);
        path.placed(t, false, open ? null : cells);
    }
}
