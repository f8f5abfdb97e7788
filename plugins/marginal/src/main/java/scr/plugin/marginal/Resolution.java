package scr.plugin.marginal;

/**
 * How finely the animals are integrated.
 *
 * @param rung the place on a ladder of spacings: a node for each cell at 0, 1 + rung along a cell's side above it, and
 *     one for 1 - rung cells below it
 * @param gauss whether the nodes within a cell are Gauss-Legendre, which suits jumps at its edges, or evenly spaced,
 *     which suits narrow peaks
 * @param margin how far beyond the habitat centres are followed, if they can leave it
 * @param order the number of nodes for a continuous trait, and of the components of an endless mixture of steps
 */
record Resolution(int rung, boolean gauss, double margin, int order) {
    static final int FIRST_ORDER = 8;

    private static final double FINER = 0.8;

    /** Returns the coarsest whose nodes are at most so many cells apart. */
    static Resolution within(double cells, double margin) {
        int rung = cells >= 1 ? 1 - (int) Math.min(cells, 1e4) : (int) Math.ceil(Math.min(1 / cells, 1e4)) - 1;
        return new Resolution(rung, false, margin, FIRST_ORDER);
    }

    /** Returns the cells along the side of a node's box, or 1. */
    int merged() {
        return Math.max(1, 1 - rung);
    }

    /** Returns the nodes along the side of a cell, or 1. */
    int parts() {
        return Math.max(1, 1 + rung);
    }

    /** Returns the mean distance between nodes, in cells. */
    double spacing() {
        return (double) merged() / parts();
    }

    /** Returns it with nodes at least so many times as close. */
    Resolution closer(double times) {
        return new Resolution(within(spacing() / times * (1 + 1e-9), margin).rung, gauss, margin, order);
    }

    /** Returns the one that its error is measured against. */
    Resolution reference(double times) {
        return new Resolution(closer(times).rung, gauss, 1.5 * margin, 2 * order);
    }

    /** Returns it with the next rule to try in space: Gauss-Legendre nodes if it has none, and otherwise more nodes. */
    Resolution nextInSpace() {
        return parts() > 1 && !gauss
                ? new Resolution(rung, true, margin, order)
                : new Resolution(closer(1 / FINER).rung, false, 1.1 * margin, order);
    }

    Resolution withOrder(int other) {
        return new Resolution(rung, gauss, margin, other);
    }
}
