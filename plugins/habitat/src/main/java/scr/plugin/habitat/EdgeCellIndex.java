package scr.plugin.habitat;

import java.util.Arrays;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Habitat;

/** The cells at the habitat's edge, in a k-d tree. The cell nearest to any point outside is one of them. */
final class EdgeCellIndex {
    private static final int LEAF = 8;

    private final int[] cells;
    private final double[] points;

    /** The rectangle around each node's cells; node n has the children 2n and 2n + 1. */
    private final Bounds[] boxes;

    EdgeCellIndex(Habitat habitat) {
        cells = IntStream.range(0, habitat.cells())
                .filter(cell -> isEdge(habitat, habitat.column(cell), habitat.row(cell)))
                .toArray();
        points = new double[2 * cells.length];
        boxes = new Bounds[4 * Integer.highestOneBit(cells.length / LEAF + 1)];
        build(habitat, 1, 0, cells.length);
    }

    int nearest(double x, double y) {
        return cells[search(1, 0, cells.length, x, y, 0)];
    }

    private static boolean isEdge(Habitat habitat, int column, int row) {
        return habitat.cell(column - 1, row) < 0
                || habitat.cell(column + 1, row) < 0
                || habitat.cell(column, row - 1) < 0
                || habitat.cell(column, row + 1) < 0;
    }

    private void build(Habitat habitat, int node, int from, int to) {
        for (int i = from; i < to; i++) {
            points[2 * i] = habitat.x(cells[i]);
            points[2 * i + 1] = habitat.y(cells[i]);
        }
        boxes[node] = Bounds.around(Arrays.copyOfRange(points, 2 * from, 2 * to));
        if (to - from <= LEAF) {
            return;
        }
        boolean wide = boxes[node].width() > boxes[node].height();
        int[] sorted = Arrays.stream(cells, from, to)
                .mapToLong(cell -> (long) (wide ? habitat.column(cell) : habitat.row(cell)) << Integer.SIZE | cell)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        System.arraycopy(sorted, 0, cells, from, sorted.length);
        int middle = (from + to) >>> 1;
        build(habitat, 2 * node, from, middle);
        build(habitat, 2 * node + 1, middle, to);
    }

    /** Returns the index of the nearest cell of a node, or the best so far if none is nearer. */
    private int search(int node, int from, int to, double x, double y, int bestSoFar) {
        int best = bestSoFar;
        if (!(squaredDistance(boxes[node], x, y) < squaredDistance(best, x, y))) {
            return best;
        }
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                best = squaredDistance(i, x, y) < squaredDistance(best, x, y) ? i : best;
            }
            return best;
        }
        int middle = (from + to) >>> 1;
        if (squaredDistance(boxes[2 * node], x, y) <= squaredDistance(boxes[2 * node + 1], x, y)) {
            return search(2 * node + 1, middle, to, x, y, search(2 * node, from, middle, x, y, best));
        }
        return search(2 * node, from, middle, x, y, search(2 * node + 1, middle, to, x, y, best));
    }

    private double squaredDistance(int index, double x, double y) {
        double dx = points[2 * index] - x;
        double dy = points[2 * index + 1] - y;
        return dx * dx + dy * dy;
    }

    private static double squaredDistance(Bounds box, double x, double y) {
        double dx = Math.max(0, Math.max(box.xMin() - x, x - box.xMax()));
        double dy = Math.max(0, Math.max(box.yMin() - y, y - box.yMax()));
        return dx * dx + dy * dy;
    }
}
