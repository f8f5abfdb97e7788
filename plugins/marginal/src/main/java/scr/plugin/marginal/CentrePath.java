package scr.plugin.marginal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.NodeGrid;

/**
 * The centres of one life while it is drawn: a node for each session, and then a place in each node's box.
 *
 * <p>A uniform place would add the box's variance to that of the posterior. So the place is tilted by half the slope of
 * the log posterior, which takes as much away: a Langevin step of the box's size.
 */
final class CentrePath {
    private static final double STEEPEST = 2;

    private final RandomGenerator random;
    private final Kernels kernels;
    private final int[] nodes;
    private final double[] tiltsX;
    private final double[] tiltsY;
    private final boolean[] stays;
    private final @Nullable CellWeights[] cells;
    private double[] byColumn = {};
    private double[] byRow = {};
    private double tilt;

    CentrePath(int sessions, RandomGenerator random, Kernels kernels) {
        this.random = random;
        this.kernels = kernels;
        nodes = new int[sessions];
        tiltsX = new double[sessions];
        tiltsY = new double[sessions];
        stays = new boolean[sessions];
        cells = new CellWeights[sessions];
    }

    RandomGenerator random() {
        return random;
    }

    int node(int t) {
        return nodes[t];
    }

    /** Says how the centre of session {@code t} came about: by staying, or else by a placing that weighs cells so. */
    void placed(int t, boolean stayed, @Nullable CellWeights weights) {
        stays[t] = stayed;
        cells[t] = weights;
    }

    void copy(int from, int to) {
        nodes[to] = nodes[from];
        tiltsX[to] = tiltsX[from];
        tiltsY[to] = tiltsY[from];
    }

    /** Draws a node in proportion to some values on a grid. */
    void pick(int t, NodeLattice lattice, NodeGrid grid, double[] values) {
        pick(t, lattice, grid, values, lattice.ones(), 0, lattice.ones(), 0);
    }

    /** Draws a node in proportion to its value times a factor for its column and one for its row. */
    void pick(
            int t,
            NodeLattice lattice,
            NodeGrid grid,
            double[] values,
            double[] across,
            int acrossFrom,
            double[] along,
            int alongFrom) {
        int columns = grid.columns();
        weighColumns(grid, values, across, acrossFrom, along, alongFrom);
        int column = choose(byColumn, columns, lattice.across(), grid.firstColumn());
        tiltsX[t] = tilt;
        for (int row = 0; row < grid.rows(); row++) {
            byRow[row] = values[row * columns + column] * along[alongFrom + row];
        }
        int row = choose(byRow, grid.rows(), lattice.along(), grid.firstRow());
        tiltsY[t] = tilt;
        nodes[t] = grid.node(column, row);
    }

    /** Returns the sum of the weights that {@link #pick} would use. */
    double weighColumns(
            NodeGrid grid, double[] values, double[] across, int acrossFrom, double[] along, int alongFrom) {
        int columns = grid.columns();
        if (byColumn.length < columns || byRow.length < grid.rows()) {
            byColumn = new double[grid.whole().columns() + byColumn.length];
            byRow = new double[grid.whole().rows() + byRow.length];
        }
        Arrays.fill(byColumn, 0, columns, 0);
        kernels.addProduct(along, alongFrom, 0, values, 0, columns, 1, grid.rows(), columns, byColumn);
        double total = 0;
        for (int column = 0; column < columns; column++) {
            byColumn[column] *= across[acrossFrom + column];
            total += byColumn[column];
        }
        return total;
    }

    /** Draws an index below {@code n} in proportion to its weight. */
    int choose(double[] weights, int n) {
        double total = 0;
        for (int k = 0; k < n; k++) {
            total += weights[k];
        }
        double rest = total * random.nextDouble();
        int chosen = 0;
        for (int k = 0; k < n && rest >= 0; k++) {
            chosen = weights[k] > 0 ? k : chosen;
            rest -= weights[k];
        }
        return chosen;
    }

    /** Also finds the tilt, from the weights on either side. */
    private int choose(double[] weights, int n, NodeAxis axis, int first) {
        int chosen = choose(weights, n);
        int low = chosen > 0 && weights[chosen - 1] > 0 ? chosen - 1 : chosen;
        int high = chosen + 1 < n && weights[chosen + 1] > 0 ? chosen + 1 : chosen;
        double rise = Math.log(weights[high] * axis.width(first + low) / (weights[low] * axis.width(first + high)));
        double slope = low == high ? 0 : rise / (axis.place(first + high) - axis.place(first + low));
        tilt = Math.max(-STEEPEST, Math.min(STEEPEST, slope * axis.width(first + chosen) / 2));
        return chosen;
    }

    /** Gives a life, whose span is set, a place for each of its centres. */
    void place(Life.Draft life, NodeLattice lattice) {
        int columns = lattice.across().size();
        for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
            if (stays[t] && t > life.firstCentre()) {
                life.setCentre(t, life.x(t - 1), life.y(t - 1));
                continue;
            }
            CellWeights weights = cells[t];
            double x;
            double y;
            double kept;
            do {
                x = within(lattice.across(), nodes[t] % columns, tiltsX[t]);
                y = within(lattice.along(), nodes[t] / columns, tiltsY[t]);
                kept = weights == null ? 1 : weights.acceptance(nodes[t], x, y);
            } while (kept < 1 && random.nextDouble() >= kept);
            life.setCentre(t, x, y);
        }
    }

    /** Draws from the density 1 + tilt u, where u runs from -1/2 to 1/2 across the box. */
    private double within(NodeAxis axis, int box, double slope) {
        double u = random.nextDouble() - 0.5;
        return axis.edge(box) + axis.width(box) * (0.5 + (random.nextDouble() < -slope * u ? -u : u));
    }
}
