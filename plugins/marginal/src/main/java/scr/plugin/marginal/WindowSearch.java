package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Bounds;
import scr.api.model.Life;
import scr.api.model.NodeGrid;

/**
 * Finds the windows outside which each seen animal's centres are all but certain not to lie, at any of some parameters.
 */
final class WindowSearch {
    /** The posterior probability that is left out on each side. */
    private static final double TAIL = 1e-5;

    private static final int MOST_WIDENINGS = 8;

    /** In gaps between nodes. A peak that falls between two nodes shows an SD of at most a half. */
    private static final double RESOLVED = 0.56;

    private final ModelStructure model;
    private final SharedTerms shared;
    private final Cohorts cohorts;
    private final Quadrature start;
    private final List<List<Bounds>> tried;
    private final @Nullable Bounds[][] found;
    private final @Nullable SeenAnimal[] animals;
    private final double[] scratch;
    private final boolean[] narrow;

    WindowSearch(ModelStructure model, SharedTerms shared, Quadrature start) {
        this.model = model;
        this.shared = shared;
        this.start = start;
        cohorts = new Cohorts(model, start.resolution());
        tried = new ArrayList<>(
                start.windows().stream().map(each -> widened(each, 0.15)).toList());
        found = tried.stream().map(each -> new Bounds[each.size()]).toArray(Bounds[][]::new);
        animals = new SeenAnimal[found.length];
        narrow = new boolean[found.length];
        scratch = new double[cohorts.lattice(0).size()];
        Arrays.setAll(animals, this::animal);
    }

    private SeenAnimal animal(int slot) {
        Life life = model.lives().get(slot);
        return new SeenAnimal(model, cohorts, cohorts.lattice(life.opens()), life, shared, tried.get(slot), scratch);
    }

    private List<Bounds> widened(List<Bounds> windows, double share) {
        double least = start.resolution().spacing() * model.chain().habitat().cellWidth();
        return windows.stream()
                .map(each -> FirstQuadrature.widened(each, least + share * Math.max(each.width(), each.height())))
                .toList();
    }

    /** Widens the windows to suit the current parameters too. */
    void include() {
        cohorts.update();
        for (int slot = 0; slot < found.length; slot++) {
            for (int k = 0; !include(slot) && k < MOST_WIDENINGS; k++) {
                tried.set(slot, widened(tried.get(slot), 0.3));
                animals[slot] = animal(slot);
            }
        }
    }

    /** Returns false if the posterior reaches the edge of a window that could be wider. */
    private boolean include(int slot) {
        SeenAnimal animal = Objects.requireNonNull(animals[slot]);
        NodeLattice lattice = cohorts.lattice(model.lives().get(slot).opens());
        if (!(animal.evaluate() > Double.NEGATIVE_INFINITY)) {
            return false;
        }
        double[][] posterior = animal.posterior();
        boolean inside = true;
        for (int k = 0; k < posterior.length; k++) {
            NodeGrid grid = animal.grids()[k];
            double[] byColumn = new double[grid.columns()];
            double[] byRow = new double[grid.rows()];
            for (int row = 0; row < byRow.length; row++) {
                model.kernels().add(1, posterior[k], row * byColumn.length, byColumn, 0, byColumn.length);
                byRow[row] =
                        model.kernels().dot(posterior[k], row * byColumn.length, lattice.ones(), 0, byColumn.length);
            }
            narrow[slot] |= k == 0 && Math.min(sd(byColumn), sd(byRow)) < RESOLVED;
            int[] columns = range(byColumn, grid.firstColumn());
            int[] rows = range(byRow, grid.firstRow());
            if (columns[0] <= columns[1] && rows[0] <= rows[1]) {
                inside &= isInside(columns, grid.firstColumn(), grid.columns(), lattice.across())
                        && isInside(rows, grid.firstRow(), grid.rows(), lattice.along());
                widen(slot, Math.min(k, found[slot].length - 1), lattice, columns, rows);
            }
        }
        return inside;
    }

    private void widen(int slot, int k, NodeLattice lattice, int[] columns, int[] rows) {
        Bounds boxes = new Bounds(
                lattice.across().edge(columns[0]),
                lattice.along().edge(rows[0]),
                lattice.across().edge(columns[1] + 1),
                lattice.along().edge(rows[1] + 1));
        // A narrow animal's peak may lie at the edge of the one box that holds it. Others' windows end just inside.
        double box = lattice.across().width(columns[0]);
        Bounds bounds = FirstQuadrature.widened(boxes, start.closer().get(slot) > 1 ? box / 2 : -box / 100);
        Bounds before = found[slot][k];
        found[slot][k] = before == null ? bounds : before.union(bounds);
    }

    /** Returns the first and last index that are not in a tail. */
    private static int[] range(double[] masses, int offset) {
        double most = TAIL * Arrays.stream(masses).sum();
        int first = 0;
        int last = masses.length - 1;
        for (double tail = masses[first];
                tail <= most && first < masses.length;
                tail += first < masses.length ? masses[first] : 0) {
            first++;
        }
        for (double tail = masses[last]; tail <= most && last > 0; tail += masses[last]) {
            last--;
        }
        return new int[] {offset + first, offset + last};
    }

    private static double sd(double[] masses) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int k = 0; k < masses.length; k++) {
            total += masses[k];
            sum += masses[k] * k;
            squares += masses[k] * k * k;
        }
        return Math.sqrt(Math.max(0, squares / total - Math.pow(sum / total, 2)));
    }

    private static boolean isInside(int[] range, int first, int count, NodeAxis axis) {
        return (range[0] > first || first == 0) && (range[1] < first + count - 1 || first + count == axis.size());
    }

    /** Returns the quadrature with the windows found so far. */
    Quadrature quadrature() {
        return start.withWindows(IntStream.range(0, found.length)
                .mapToObj(slot -> IntStream.range(0, found[slot].length)
                        .mapToObj(k -> Objects.requireNonNullElse(
                                found[slot][k], start.windows().get(slot).get(k)))
                        .toList())
                .toList());
    }

    /** Returns the same without the lattices of those animals that the common one resolves after all. */
    Quadrature withoutNeedlessLattices() {
        List<Double> closer = IntStream.range(0, found.length)
                .mapToObj(slot -> narrow[slot] || model.needsOwnLattice(slot)
                        ? start.closer().get(slot)
                        : 0)
                .toList();
        return new Quadrature(start.resolution(), quadrature().windows(), closer);
    }
}
