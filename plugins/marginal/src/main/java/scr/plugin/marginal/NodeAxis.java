package scr.plugin.marginal;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The nodes along one axis. Each stands for a box, and the boxes adjoin. */
final class NodeAxis {
    private final double[] places;
    private final double[] edges;

    /**
     * Covers an interval with nodes that are aligned to the cells.
     *
     * @param origin the edge of a cell
     * @param block what the number of nodes is rounded up to a multiple of
     */
    NodeAxis(double origin, double cell, Resolution resolution, double from, double to, int block) {
        int parts = resolution.parts();
        double panel = cell * resolution.merged();
        double[] within = new double[parts];
        double[] starts = new double[parts];
        GaussIntegrator rule =
                resolution.gauss() && parts > 1 ? new GaussIntegratorFactory().legendre(parts, 0, 1) : null;
        for (int k = 0; k < parts; k++) {
            within[k] = rule == null ? (k + 0.5) / parts : rule.getPoint(k);
            starts[k] = k == 0 ? 0 : starts[k - 1] + (rule == null ? 1.0 / parts : rule.getWeight(k - 1));
        }
        // An interval that ends at a cell's edge takes no box beyond it.
        int first = boxAt((from - origin) / panel + 1e-9, starts);
        int count = Math.max(1, boxAt((to - origin) / panel - 1e-9, starts) + 1 - first);
        places = new double[(count + block - 1) / block * block];
        edges = new double[places.length + 1];
        Arrays.setAll(
                places,
                k -> origin + panel * (Math.floorDiv(first + k, parts) + within[Math.floorMod(first + k, parts)]));
        Arrays.setAll(
                edges,
                k -> origin + panel * (Math.floorDiv(first + k, parts) + starts[Math.floorMod(first + k, parts)]));
    }

    private static int boxAt(double position, double[] starts) {
        int whole = (int) Math.floor(position);
        int part = Arrays.binarySearch(starts, position - whole);
        return whole * starts.length + (part >= 0 ? part : -part - 2);
    }

    double[] places() {
        return places;
    }

    int size() {
        return places.length;
    }

    double place(int k) {
        return places[k];
    }

    /** Returns where a box starts; that after the last is where the last ends. */
    double edge(int k) {
        return edges[k];
    }

    double width(int k) {
        return edges[k + 1] - edges[k];
    }

    /** Returns the box that holds a place, or else the nearest. */
    int boxOf(double place) {
        int found = Arrays.binarySearch(edges, place);
        return Math.max(0, Math.min(places.length - 1, found >= 0 ? found : -found - 2));
    }
}
