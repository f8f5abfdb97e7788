package scr.plugin.heterogeneity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Kernels;
import scr.api.model.Point;
import scr.api.model.Visit;

/**
 * The groups' mean positions, from coarse to fine: each is the one farthest from all before it.
 *
 * <p>In this order the first columns of a Cholesky factor are broad bumps and the last are narrow ones. That lets the
 * sampler treat the few that the data know well apart from the many that they do not, and it is also the order in
 * which a nearest-neighbour approximation is most accurate (Guinness 2018).
 */
final class MaximinOrder {
    private final int[] levels;
    private final double[] xs;
    private final double[] ys;
    private final Map<Integer, int[][]> neighbours = new HashMap<>();

    /** Orders the places, each of which belongs to a level of a grouping. */
    MaximinOrder(int[] levels, double[] xs, double[] ys) {
        this.levels = levels.clone();
        this.xs = xs.clone();
        this.ys = ys.clone();
        double[] gap = new double[levels.length];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        int next = 0;
        for (int k = 0; k < gap.length; k++) {
            swap(k, next, gap);
            next = k + 1;
            for (int j = k + 1; j < gap.length; j++) {
                gap[j] = Math.min(gap[j], squaredDistance(j, k));
                if (isClearlyLess(gap[next], gap[j])) {
                    next = j;
                }
            }
        }
    }

    /** Finds the mean position of each group's detectors or cells. A level that never occurs is left out. */
    static MaximinOrder of(TermArguments call, Grouping groups) {
        double[][] sums = new double[groups.classes()][3];
        Point point = new Point();
        if (groups.isByDetector()) {
            Set<Map.Entry<Integer, TermArguments.Site>> counted = new HashSet<>();
            for (Visit visit : call.host().scope().visits()) {
                int level = groups.classOf(point.at(null, visit));
                if (counted.add(Map.entry(level, TermArguments.Site.of(visit)))) {
                    add(sums[level], visit.x(), visit.y());
                }
            }
        } else if (groups.isByCell()) {
            Habitat habitat = call.context().habitat();
            int sessions = groups.axes().contains(Axis.SESSION)
                    ? call.context().sessions().count()
                    : 1;
            for (int t = 0; t < sessions; t++) {
                for (int cell = 0; cell < habitat.cells(); cell++) {
                    add(sums[groups.classOf(point.atCell(cell, t))], habitat.x(cell), habitat.y(cell));
                }
            }
        } else {
            throw call.error(
                    "needs groups that have a position, and those of '" + groups.name() + "' have none.",
                    "Group detectors or habitat cells, or use re(" + groups.name() + ").");
        }
        int[] used = IntStream.range(0, sums.length).filter(k -> sums[k][2] > 0).toArray();
        double[] xs =
                Arrays.stream(used).mapToDouble(k -> sums[k][0] / sums[k][2]).toArray();
        double[] ys =
                Arrays.stream(used).mapToDouble(k -> sums[k][1] / sums[k][2]).toArray();
        String key = "places " + Arrays.deepToString(new Object[] {used, xs, ys});
        return call.context().shared(key, MaximinOrder.class, () -> new MaximinOrder(used, xs, ys));
    }

    /** Compares distances so that ties on a regular grid fall the same way in metres as in kilometres. */
    static boolean isClearlyLess(double a, double b) {
        return a < b * (1 - 1e-7);
    }

    private static void add(double[] sum, double x, double y) {
        sum[0] += x;
        sum[1] += y;
        sum[2]++;
    }

    private void swap(int a, int b, double[] gap) {
        int level = levels[a];
        levels[a] = levels[b];
        levels[b] = level;
        for (double[] values : new double[][] {xs, ys, gap}) {
            double value = values[a];
            values[a] = values[b];
            values[b] = value;
        }
    }

    /** Returns for each place the nearest {@code most} of those before it; all chains share one list. */
    synchronized int[][] nearest(int most) {
        return neighbours.computeIfAbsent(most, count -> VecchiaFactor.nearest(this, count));
    }

    int count() {
        return levels.length;
    }

    /** Returns the grouping's level at each place. */
    int[] levels() {
        return levels.clone();
    }

    double squaredDistance(int a, int b) {
        double dx = xs[a] - xs[b];
        double dy = ys[a] - ys[b];
        return dx * dx + dy * dy;
    }

    /** Writes the distance from place {@code k} to each place before it. */
    void distancesBefore(int k, double[] out, Kernels kernels) {
        kernels.distances(xs[k], ys[k], xs, ys, k, out);
    }

    /** Returns the diagonal of the rectangle around them. */
    double extent() {
        var x = Arrays.stream(xs).summaryStatistics();
        var y = Arrays.stream(ys).summaryStatistics();
        return Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }
}
