package scr.plugin.hazards;

import java.util.Map;
import java.util.WeakHashMap;
import scr.api.data.Habitat;
import scr.api.model.Kernels;
import scr.api.model.NodeGrid;
import scr.api.model.NormalSteps;

/**
 * The log density of a carcass's place given a centre at each node: log peak(s) - d<sup>2</sup> / 2 sd<sup>2</sup>. The
 * peak is higher near the habitat's edge, and is the same for all carcasses.
 */
final class ScatterPeaks {
    /** Animals with more kinds of SD than this share the tables in turn. */
    private static final int TABLES = 4;

    private final NormalSteps.Step scatter;
    private final Habitat habitat;
    private final Kernels kernels;
    private final Map<NodeGrid, Tables> byLattice = new WeakHashMap<>();

    private static final class Tables {
        final double[] sds = new double[TABLES];
        final double[][] logPeaks = new double[TABLES][];
        int next;
    }

    ScatterPeaks(NormalSteps.Step scatter, Habitat habitat, Kernels kernels) {
        this.scatter = scatter;
        this.habitat = habitat;
        this.kernels = kernels;
    }

    /** Adds the log density of a place, and a constant. */
    void addLogDensity(double constant, double x, double y, double sd, NodeGrid grid, double[] logs) {
        kernels.addWindow(1, logPeaks(grid.whole(), sd), grid, logs);
        double exponent = -0.5 / (sd * sd);
        for (int row = 0, k = 0; row < grid.rows(); row++) {
            double along = constant + exponent * (grid.y(row) - y) * (grid.y(row) - y);
            for (int column = 0; column < grid.columns(); column++) {
                logs[k++] += along + exponent * (grid.x(column) - x) * (grid.x(column) - x);
            }
        }
    }

    private double[] logPeaks(NodeGrid whole, double sd) {
        Tables tables = byLattice.computeIfAbsent(whole, grid -> new Tables());
        for (int k = 0; k < TABLES; k++) {
            if (tables.sds[k] == sd) {
                return tables.logPeaks[k];
            }
        }
        int k = tables.next;
        tables.next = (k + 1) % TABLES;
        tables.sds[k] = sd;
        if (tables.logPeaks[k] == null) {
            tables.logPeaks[k] = new double[whole.size()];
        }
        double toX = habitat.x(0);
        double toY = habitat.y(0);
        for (int node = 0; node < whole.size(); node++) {
            double x = whole.x(node % whole.columns());
            double y = whole.y(node / whole.columns());
            double squared = (x - toX) * (x - toX) + (y - toY) * (y - toY);
            tables.logPeaks[k][node] = scatter.logDensity(x, y, toX, toY, sd, 0) + squared / (2 * sd * sd);
        }
        return tables.logPeaks[k];
    }
}
