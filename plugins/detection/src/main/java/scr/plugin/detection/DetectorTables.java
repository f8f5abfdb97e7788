package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import scr.api.model.NodeGrid;
import scr.api.model.Point;

/**
 * Functions of one detector's hazard, tabulated once for all the animals that it has seen. A table covers the least
 * block of a lattice that holds all their windows.
 */
final class DetectorTables {
    /** What is tabulated, in place of an effort over which the log odds of a detection are. */
    static final double HAZARD = -1;

    static final double LOG_HAZARD = -2;

    /** Animals that each have parameters of their own would otherwise fill the memory. */
    private static final int MOST_TABLES = 48;

    private final ShapeOnGrid shape;
    private final Arithmetic arithmetic;
    private final boolean isRate;
    private final Map<NodeGrid, Map<String, Tables>> byLattice = new WeakHashMap<>();
    private @Nullable NodeGrid lastLattice;
    private Map<String, Tables> byDetector = Map.of();
    private double[] hazards = {};
    private double[] scratch = {};

    /** One detector's tables, and the block that they cover. */
    private static final class Tables {
        final List<Entry> entries = new ArrayList<>();
        int firstColumn = Integer.MAX_VALUE;
        int endColumn;
        int firstRow = Integer.MAX_VALUE;
        int endRow;
        int replaced;

        void cover(NodeGrid window) {
            int lastColumn = window.firstColumn() + window.columns();
            int lastRow = window.firstRow() + window.rows();
            if (window.firstColumn() < firstColumn
                    || lastColumn > endColumn
                    || window.firstRow() < firstRow
                    || lastRow > endRow) {
                int whole = window.whole().columns();
                int first = Math.min(firstColumn, window.firstColumn());
                int columns =
                        Math.min(whole, ShapeOnGrid.roundedUp(Math.max(endColumn, lastColumn) - first, NodeGrid.BLOCK));
                firstColumn = Math.min(first, whole - columns);
                endColumn = firstColumn + columns;
                firstRow = Math.min(firstRow, window.firstRow());
                endRow = Math.max(endRow, lastRow);
                entries.forEach(entry -> entry.stamp = -1);
            }
        }

        /** Returns the table for a key. If its stamp is not the given one, the caller must fill it. */
        Entry find(double[] key, long stamp) {
            Entry free = null;
            for (int k = 0; k < entries.size(); k++) {
                Entry entry = entries.get(k);
                if (entry.stamp != stamp) {
                    free = entry;
                } else if (Arrays.equals(entry.key, key)) {
                    return entry;
                }
            }
            if (free == null && entries.size() < MOST_TABLES) {
                free = new Entry(key.length);
                entries.add(free);
            } else if (free == null) {
                replaced = (replaced + 1) % MOST_TABLES;
                free = entries.get(replaced);
            }
            System.arraycopy(key, 0, free.key, 0, key.length);
            free.stamp = -1;
            return free;
        }
    }

    private static final class Entry {
        final double[] key;
        double[] values = {};
        long stamp = -1;

        Entry(int keys) {
            key = new double[keys];
        }
    }

    DetectorTables(ShapeOnGrid shape, Arithmetic arithmetic, boolean isRate) {
        this.shape = shape;
        this.arithmetic = arithmetic;
        this.isRate = isRate;
    }

    /**
     * Adds {@code scale} times a function of the hazard at a point's visit.
     *
     * @param key the shape's parameters, then the baseline, and last what is tabulated
     * @param stamp a number that changes with any parameter
     */
    @SuppressWarnings("ReferenceEquality") // A grid is equal only to itself.
    void add(Point point, double[] key, long stamp, double scale, NodeGrid grid, double[] out) {
        if (grid.whole() != lastLattice) {
            lastLattice = grid.whole();
            byDetector = byLattice.computeIfAbsent(lastLattice, unused -> new HashMap<>());
        }
        Tables tables = byDetector.get(point.visit().detector());
        if (tables == null) {
            tables = new Tables();
            byDetector.put(point.visit().detector(), tables);
        }
        tables.cover(grid);
        Entry table = tables.find(key, stamp);
        int columns = tables.endColumn - tables.firstColumn;
        if (table.stamp != stamp) {
            shape.aim(point);
            shape.place(
                    point.visit().x(),
                    point.visit().y(),
                    grid.whole(),
                    tables.firstColumn,
                    columns,
                    tables.firstRow,
                    tables.endRow - tables.firstRow);
            fill(table, key[key.length - 2], key[key.length - 1]);
            table.stamp = stamp;
        }
        int from = (grid.firstRow() - tables.firstRow) * columns + grid.firstColumn() - tables.firstColumn;
        arithmetic.addBlock(scale, table.values, from, columns, out, 0, grid.columns(), grid.rows(), grid.columns());
    }

    private void fill(Entry table, double baseline, double function) {
        int n = shape.size();
        if (table.values.length < n) {
            table.values = new double[n];
        }
        if (scratch.length < n) {
            hazards = new double[2 * n];
            scratch = new double[2 * n];
        }
        if (function == HAZARD) {
            System.arraycopy(shape.hazards(baseline, isRate), 0, table.values, 0, n);
        } else if (isRate || function == 1) {
            System.arraycopy(shape.logs(Math.log(baseline * (function > 0 ? function : 1))), 0, table.values, 0, n);
        } else {
            System.arraycopy(shape.hazards(baseline, false), 0, table.values, 0, n);
            scale(table.values, function > 0 ? function : 1, table.values, n);
            arithmetic.log(table.values, n);
        }
        if (function == 1 && !isRate) {
            // The odds are p / (1 - p), and h is -log(1 - p).
            arithmetic.add(1, shape.hazards(baseline, false), 0, table.values, 0, n);
        } else if (function > 0) {
            scale(shape.hazards(baseline, isRate), function, hazards, n);
            arithmetic.toLogOddsPerHazard(hazards, scratch, n);
            arithmetic.add(1, hazards, 0, table.values, 0, n);
        }
    }

    private static void scale(double[] values, double factor, double[] out, int n) {
        for (int k = 0; k < n; k++) {
            out[k] = factor * values[k];
        }
    }
}
