package scr.testkit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.NodeGrid;
import scr.api.model.Role;
import scr.core.engine.MarkovChain;

/** Holds each {@link LifeFactor.Gridded} factor's terms on a grid against those that it gives one centre at a time. */
final class GridAudit {
    /** Both leave out distant detectors, though not the same ones. */
    private static final double TOLERANCE = 1e-3;

    /** Below this a term may be cut off, since it changes no sum. */
    private static final double NEGLIGIBLE = -100;

    private static final int ROWS = 5;

    private GridAudit() {}

    /** Returns a sentence for each factor at fault, in a chain's current state. */
    static List<String> violations(MarkovChain chain) {
        Map<String, String> found = new TreeMap<>();
        Lives lives = chain.model().lives();
        Habitat habitat = chain.model().habitat();
        NodeGrid whole = new NodeGrid(
                places(habitat.xMin(), habitat.xMax(), 2 * NodeGrid.BLOCK),
                places(habitat.yMin(), habitat.yMax(), 2 * ROWS));
        for (int slot = 0; slot < lives.size() && !chain.view().isCoupled(); slot++) {
            Life life = lives.get(slot);
            NodeGrid window = whole.window(slot % NodeGrid.BLOCK, slot % ROWS, NodeGrid.BLOCK, ROWS);
            for (int t = life.entry(); t <= life.lastCentre(); t++) {
                for (LifeFactor factor : lives.factors(life.isAlive(t) ? Role.RECORD : Role.RECOVERY)) {
                    if (factor instanceof LifeFactor.Gridded gridded && gridded.isGridded()) {
                        compare(gridded, chain.view().edit(life), t, window, found);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static double[] places(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> from + (to - from) * (k + 0.4) / count)
                .toArray();
    }

    private static void compare(
            LifeFactor.Gridded factor, Life.Draft life, int t, NodeGrid grid, Map<String, String> found) {
        double[] logs = new double[grid.size()];
        factor.addLogDensity(life, t, grid, logs);
        for (int k = 0; k < logs.length; k++) {
            life.setCentre(t, grid.x(k % grid.columns()), grid.y(k / grid.columns()));
            double plain = factor.logDensity(life, t);
            if (!(Math.abs(Math.max(plain, NEGLIGIBLE) - Math.max(logs[k], NEGLIGIBLE)) <= TOLERANCE)) {
                String name = factor.getClass().getName();
                found.putIfAbsent(
                        name,
                        name + " gives " + logs[k] + " on a grid, and " + plain + " for the same centre in session " + t
                                + ".");
            }
        }
    }
}
