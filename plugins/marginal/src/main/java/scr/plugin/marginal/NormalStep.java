package scr.plugin.marginal;

import java.util.Arrays;
import scr.api.model.Intensity;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.NodeGrid;
import scr.support.stats.StandardNormal;

/** A step that is normal, or a mixture of normals. Each component's K is one small matrix along each axis. */
final class NormalStep extends Step {
    /** The least log of a kernel along one axis. Products of a few such stay clear of the slow subnormal numbers. */
    private static final double DEEPEST = -100;

    private final Movement.NormalMixture movement;
    private final double[] sds;
    private final double[] shares;
    private final double[] held;
    private final double[][] across;
    private final double[][] along;
    private final double[] ends;
    private final double[] inverseTotals;
    private final double[] between;
    private final double[] totals;
    private final CellWeights cells;
    private final double[] roots;
    private int components;
    private long version = Long.MIN_VALUE;

    NormalStep(NodeLattice lattice, Kernels kernels, int t, Movement.NormalMixture movement, int order) {
        super(lattice, kernels, t);
        this.movement = movement;
        sds = new double[order];
        shares = new double[order];
        held = new double[order];
        totals = new double[order];
        across = new double[order][0];
        along = new double[order][0];
        ends = new double[lattice.size()];
        inverseTotals = new double[lattice.size()];
        between = new double[lattice.size()];
        roots = new double[Math.max(lattice.across().size(), lattice.along().size())];
        cells = new CellWeights(lattice);
    }

    @Override
    void update(Life.Draft life) {
        components = movement.components(life, t, sds, shares);
        boolean reweighed = weigh();
        if (!reweighed && Arrays.equals(sds, held)) {
            return;
        }
        System.arraycopy(sds, 0, held, 0, sds.length);
        for (int k = 0; k < components; k++) {
            across[k] = kernel(lattice.across(), sds[k], 1, across[k]);
            along[k] = kernel(lattice.along(), sds[k], shares[k], along[k]);
        }
        apply(false, lattice.grid(), ends, lattice.grid(), inverseTotals);
        for (int node = 0; node < ends.length; node++) {
            inverseTotals[node] = inverseTotals[node] > 0 ? 1 / inverseTotals[node] : 0;
        }
    }

    /** Works out w, and returns whether it has changed. */
    private boolean weigh() {
        Intensity intensity = movement.endWeights().orElse(null);
        long now = intensity == null ? 0 : intensity.version();
        if (now == version) {
            return false;
        }
        version = now;
        if (intensity == null) {
            Arrays.setAll(ends, lattice::area);
        } else {
            lattice.gather(intensity.shares(t), ends);
            cells.set(intensity.shares(t));
        }
        return true;
    }

    /** Returns a component's symmetric kernel along one axis, in the given array if that has the size. */
    private double[] kernel(NodeAxis axis, double sd, double share, double[] old) {
        int n = axis.size();
        double[] kernel = old.length == n * n ? old : new double[n * n];
        double exponent = -0.5 / (sd * sd);
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                double log = exponent * (axis.place(a) - axis.place(b)) * (axis.place(a) - axis.place(b));
                kernel[a * n + b] = a == b ? 0 : log > DEEPEST ? log : DEEPEST;
            }
        }
        kernels.exp(kernel, kernel.length);
        if (components > 1) {
            scale(axis, sd, share, kernel);
        }
        return kernel;
    }

    /** Gives a component its share of the mixture, even if it is narrower than the gaps between nodes. */
    private void scale(NodeAxis axis, double sd, double share, double[] kernel) {
        int n = axis.size();
        for (int a = 0; a < n; a++) {
            double beyond = StandardNormal.tail((axis.place(a) - axis.edge(0)) / sd)
                    + StandardNormal.tail((axis.edge(n) - axis.place(a)) / sd);
            double sum = beyond * sd * Math.sqrt(2 * Math.PI);
            for (int b = 0; b < n; b++) {
                sum += kernel[a * n + b] * axis.width(b);
            }
            roots[a] = Math.sqrt(share / sum);
        }
        for (int k = 0; k < kernel.length; k++) {
            kernel[k] *= roots[k / n] * roots[k % n];
        }
    }

    @Override
    void normalise(NodeGrid grid, double[] values) {
        kernels.multiplyWindow(1, inverseTotals, grid, values, values);
    }

    @Override
    void weighEnds(NodeGrid grid, double[] values) {
        kernels.multiplyWindow(1, ends, grid, values, values);
    }

    @Override
    void apply(boolean forward, NodeGrid from, double[] values, NodeGrid to, double[] out) {
        int columns = lattice.across().size();
        int rows = lattice.along().size();
        Arrays.fill(out, 0, to.size(), 0);
        for (int k = 0; k < components; k++) {
            Arrays.fill(between, 0, from.rows() * to.columns(), 0);
            kernels.addProduct(
                    values,
                    0,
                    from.columns(),
                    across[k],
                    from.firstColumn() * columns + to.firstColumn(),
                    columns,
                    from.rows(),
                    from.columns(),
                    to.columns(),
                    between);
            kernels.addProduct(
                    along[k],
                    to.firstRow() * rows + from.firstRow(),
                    rows,
                    between,
                    0,
                    to.columns(),
                    to.rows(),
                    from.rows(),
                    to.columns(),
                    out);
        }
    }

    @Override
    void draw(boolean forward, NodeGrid grid, double[] values, CentrePath path) {
        int columns = lattice.across().size();
        int other = path.node(forward ? t - 1 : t);
        int acrossFrom = other % columns * columns + grid.firstColumn();
        int alongFrom = other / columns * lattice.along().size() + grid.firstRow();
        for (int k = 0; components > 1 && k < components; k++) {
            totals[k] = path.weighColumns(grid, values, across[k], acrossFrom, along[k], alongFrom);
        }
        int k = components > 1 ? path.choose(totals, components) : 0;
        path.pick(forward ? t : t - 1, lattice, grid, values, across[k], acrossFrom, along[k], alongFrom);
        path.placed(t, false, movement.endWeights().isPresent() ? cells : null);
    }
}
