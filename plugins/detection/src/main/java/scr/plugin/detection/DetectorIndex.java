package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Visit;

/**
 * Detectors sorted into blocks of neighbours, and for each tile of space the blocks in order of distance.
 *
 * <p>Chains share a layout. A tile's list is immutable and grows by replacement, and the blocks within a given reach
 * never depend on how far it has grown, so a race between threads costs time and changes no result.
 */
final class DetectorIndex {
    /** The level of a reach that takes in every block. */
    static final int EVERYWHERE = Integer.MAX_VALUE;

    private static final int BLOCK = Arithmetic.BLOCK;
    private static final int FEW_BLOCKS = 8;

    /** Along a block's diagonal. Finer tiles list fewer blocks, but in a large study their lists overflow the cache. */
    private static final double TILES_PER_BLOCK = 2.5;

    private static final double LEVELS_PER_E = 24;
    private static final int SPARE_LEVELS = 4;

    private final double[] xs;
    private final double[] ys;
    private final float[] floatXs;
    private final float[] floatYs;
    private final double middleX;
    private final double middleY;
    private final double squaredExtent;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Tile whole;
    /** The bounds (west, south, east, north) of each node of the k-d tree; node k has the children 2k and 2k + 1. */
    private final double[] boxes;

    private final double side;
    private final double perSide;
    private final int columns;
    private final int rows;
    private final @Nullable Tile[] tiles;

    /** The first indices of blocks by distance, and how many of them lie within each level of reach. */
    static final class Tile {
        private final int[] blocks;
        private final int[] counts;

        private Tile(int[] blocks, int[] counts) {
            this.blocks = blocks;
            this.counts = counts;
        }

        int[] blocks() {
            return blocks;
        }

        int count(int level) {
            return level == EVERYWHERE ? blocks.length : counts[level];
        }
    }

    /** Lays out the detectors of some visits, one visit for each. */
    DetectorIndex(List<Visit> detectors) {
        int blocks = (detectors.size() + BLOCK - 1) / BLOCK;
        xs = new double[blocks * BLOCK];
        ys = new double[blocks * BLOCK];
        boxes = new double[4 * 4 * blocks];
        List<Double> diagonals = new ArrayList<>();
        split(new ArrayList<>(detectors), 1, 0, diagonals);
        whole = new Tile(IntStream.range(0, blocks).map(b -> b * BLOCK).toArray(), new int[0]);
        Collections.sort(diagonals);
        double width = boxes[6] - boxes[4];
        double height = boxes[7] - boxes[5];
        middleX = boxes[4] + width / 2;
        middleY = boxes[5] + height / 2;
        squaredExtent = Math.pow(Math.max(width, height), 2);
        floatXs = new float[xs.length];
        floatYs = new float[xs.length];
        for (int j = 0; j < xs.length; j++) {
            floatXs[j] = (float) (xs[j] - middleX);
            floatYs[j] = (float) (ys[j] - middleY);
        }
        double most = 64.0 * blocks;
        double finest = Math.max(Math.sqrt(width * height / most), (width + height) / most);
        side = Math.max(Math.max(diagonals.get(blocks / 2) / TILES_PER_BLOCK, finest), Double.MIN_NORMAL);
        perSide = 1 / side;
        columns = (int) (width * perSide) + 1;
        rows = (int) (height * perSide) + 1;
        tiles = new Tile[columns * rows];
    }

    private void split(List<Visit> part, int node, int first, List<Double> diagonals) {
        DoubleSummaryStatistics x = part.stream().mapToDouble(Visit::x).summaryStatistics();
        DoubleSummaryStatistics y = part.stream().mapToDouble(Visit::y).summaryStatistics();
        System.arraycopy(new double[] {x.getMin(), y.getMin(), x.getMax(), y.getMax()}, 0, boxes, 4 * node, 4);
        double width = x.getMax() - x.getMin();
        double height = y.getMax() - y.getMin();
        if (part.size() <= BLOCK) {
            // The last block is padded with copies of one of its detectors, which get no effort.
            for (int k = 0; k < BLOCK; k++) {
                Visit detector = part.get(Math.min(k, part.size() - 1));
                xs[first + k] = detector.x();
                ys[first + k] = detector.y();
                positions.putIfAbsent(detector.detector(), first + k);
            }
            diagonals.add(Math.hypot(width, height));
            return;
        }
        Comparator<Visit> byX = Comparator.comparingDouble(Visit::x);
        Comparator<Visit> byY = Comparator.comparingDouble(Visit::y);
        part.sort(width > height ? byX.thenComparing(byY) : byY.thenComparing(byX));
        int half = (part.size() + BLOCK - 1) / BLOCK / 2 * BLOCK;
        split(part.subList(0, half), 2 * node, first, diagonals);
        split(part.subList(half, part.size()), 2 * node + 1, first + half, diagonals);
    }

    double[] xs() {
        return xs;
    }

    double[] ys() {
        return ys;
    }

    /** Returns the places in single precision, measured from the middle. */
    float[] floatXs() {
        return floatXs;
    }

    float[] floatYs() {
        return floatYs;
    }

    double middleX() {
        return middleX;
    }

    double middleY() {
        return middleY;
    }

    /** Returns whether single precision places detectors to within 1e-5 sigma, where a = -1 / (2 sigma^2). */
    boolean suitsFloats(double a) {
        return -a * squaredExtent < 5e4 && a < -1e-20 && a > -1e20;
    }

    /** Returns the number of places in the blocks, padding included. */
    int size() {
        return xs.length;
    }

    int position(String detector) {
        return Objects.requireNonNull(positions.get(detector));
    }

    double squaredDistance(int position, double x, double y) {
        return (xs[position] - x) * (xs[position] - x) + (ys[position] - y) * (ys[position] - y);
    }

    /** Returns the lowest rung, on a ladder of distances about 4% apart, that is at least a reach. */
    int level(double reach) {
        // Where most blocks are within reach anyway, taking all of them in order is quicker than choosing.
        boolean wide = !(reach < 0.6 * side * Math.max(columns, rows));
        return wide || whole.blocks.length <= FEW_BLOCKS ? EVERYWHERE : rung(reach);
    }

    private int rung(double distance) {
        return distance <= side ? 0 : (int) Math.ceil(LEVELS_PER_E * Math.log(distance * perSide));
    }

    /** Returns a list whose first {@link Tile#count} blocks hold every detector within that level of a point. */
    Tile near(double x, double y, int level) {
        if (level == EVERYWHERE) {
            return whole;
        }
        // A point beyond the tiles is no closer to any detector than the nearest point of a tile is.
        int column = Math.max(0, Math.min(columns - 1, (int) ((x - boxes[4]) * perSide)));
        int row = Math.max(0, Math.min(rows - 1, (int) ((y - boxes[5]) * perSide)));
        Tile tile = tiles[column + columns * row];
        if (tile == null || tile.counts.length <= level) {
            tile = list(boxes[4] + (column + 0.5) * side, boxes[5] + (row + 0.5) * side, level + SPARE_LEVELS);
            tiles[column + columns * row] = tile;
        }
        return tile;
    }

    private Tile list(double x, double y, int top) {
        LongStream.Builder found = LongStream.builder();
        collect(1, 0, whole.blocks.length, x, y, top, found);
        long[] sorted = found.build().toArray();
        Arrays.sort(sorted);
        int[] blocks = new int[sorted.length];
        int[] counts = new int[top + 1];
        for (int k = 0; k < sorted.length; k++) {
            blocks[k] = (int) sorted[k];
            counts[(int) (sorted[k] >> Integer.SIZE)]++;
        }
        for (int level = 1; level <= top; level++) {
            counts[level] += counts[level - 1];
        }
        return new Tile(blocks, counts);
    }

    private void collect(int node, int from, int to, double x, double y, int top, LongStream.Builder found) {
        int box = 4 * node;
        double dx = Math.max(boxes[box] - x, x - boxes[box + 2]);
        double dy = Math.max(boxes[box + 1] - y, y - boxes[box + 3]);
        int level = rung(gap(dx, dy));
        if (level > top) {
            return;
        }
        if (to - from > 1) {
            int middle = from + (to - from) / 2;
            collect(2 * node, from, middle, x, y, top, found);
            collect(2 * node + 1, middle, to, x, y, top, found);
        } else {
            found.add((long) level << Integer.SIZE | (long) from * BLOCK);
        }
    }

    /** Returns the distance from a tile to something that lies {@code dx} and {@code dy} from its middle. */
    private double gap(double dx, double dy) {
        double across = Math.max(0, dx - side / 2);
        double along = Math.max(0, dy - side / 2);
        return Math.sqrt(across * across + along * along);
    }
}
