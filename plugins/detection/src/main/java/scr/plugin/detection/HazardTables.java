package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import scr.api.model.NodeGrid;

/**
 * The hazard of some effort summed over its detectors, at every node of a lattice. All animals with the same detection
 * parameters read one table, in every session that has this pattern of effort.
 */
final class HazardTables {
    /** Animals that each have parameters of their own would otherwise fill the memory. */
    private static final int MOST_TABLES = 64;

    private final DetectorIndex layout;
    private final double[] effort;
    private final Map<NodeGrid, List<Entry>> tables = new WeakHashMap<>();
    private @Nullable NodeGrid lastGrid;
    private List<Entry> lastEntries = List.of();
    private int replaced;

    /** One table, with the parameters that it is for. */
    static final class Entry {
        final double[] values;
        final double[] key;
        long stamp = -1;

        /** The log odds per hazard of so many times the values; NaN if they have not been worked out. */
        double oddsScale = Double.NaN;

        double[] logOdds = {};

        Entry(int nodes, int keys) {
            values = new double[nodes];
            key = new double[keys];
        }
    }

    HazardTables(DetectorIndex layout, double[] effort) {
        this.layout = layout;
        this.effort = effort;
    }

    /** Returns the table for a key. If its stamp is not the given one, the caller must fill it. */
    @SuppressWarnings("ReferenceEquality") // A grid is equal only to itself.
    Entry find(NodeGrid whole, double[] key, long stamp) {
        if (whole != lastGrid) {
            lastGrid = whole;
            lastEntries = tables.computeIfAbsent(whole, grid -> new ArrayList<>());
        }
        Entry stale = null;
        for (int k = 0; k < lastEntries.size(); k++) {
            Entry entry = lastEntries.get(k);
            if (entry.stamp != stamp) {
                stale = entry;
            } else if (Arrays.equals(entry.key, key)) {
                return entry;
            }
        }
        if (stale == null && lastEntries.size() < MOST_TABLES) {
            stale = new Entry(whole.size(), key.length);
            lastEntries.add(stale);
        } else if (stale == null) {
            stale = lastEntries.get(replaced++ & (MOST_TABLES - 1));
        }
        System.arraycopy(key, 0, stale.key, 0, key.length);
        stale.stamp = -1;
        stale.oddsScale = Double.NaN;
        return stale;
    }

    /** Sums the hazards over the nodes within a reach of each detector. */
    void fill(
            double[] table,
            NodeGrid whole,
            ShapeOnGrid shape,
            double reach,
            IntToDoubleFunction baseline,
            boolean isRate,
            Arithmetic arithmetic) {
        Arrays.fill(table, 0);
        for (int j = 0; j < effort.length; j++) {
            double x = layout.xs()[j];
            double y = layout.ys()[j];
            if (effort[j] == 0 || x + reach < whole.x(0) || x - reach > whole.x(whole.columns() - 1)) {
                continue;
            }
            int firstRow = firstRowFrom(whole, y - reach);
            int rows = firstRowFrom(whole, y + reach) - firstRow;
            int firstColumn = firstColumnFrom(whole, x - reach);
            int columns = Math.min(
                    whole.columns(),
                    ShapeOnGrid.roundedUp(firstColumnFrom(whole, x + reach) - firstColumn, NodeGrid.BLOCK));
            firstColumn = Math.min(firstColumn, whole.columns() - columns);
            if (rows > 0 && columns > 0) {
                shape.place(x, y, whole, firstColumn, columns, firstRow, rows);
                arithmetic.addBlock(
                        effort[j],
                        shape.hazards(baseline.applyAsDouble(j), isRate),
                        0,
                        columns,
                        table,
                        whole.node(firstColumn, firstRow),
                        whole.columns(),
                        rows,
                        columns);
            }
        }
    }

    private static int firstColumnFrom(NodeGrid grid, double x) {
        int low = 0;
        for (int high = grid.columns(); low < high; ) {
            int middle = (low + high) >>> 1;
            low = grid.x(middle) < x ? middle + 1 : low;
            high = grid.x(middle) < x ? high : middle;
        }
        return low;
    }

    private static int firstRowFrom(NodeGrid grid, double y) {
        int low = 0;
        for (int high = grid.rows(); low < high; ) {
            int middle = (low + high) >>> 1;
            low = grid.y(middle) < y ? middle + 1 : low;
            high = grid.y(middle) < y ? high : middle;
        }
        return low;
    }
}
