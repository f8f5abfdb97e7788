package scr.plugin.marginal;

import org.jspecify.annotations.Nullable;

/** How the probability of a node that stands for several cells is shared among them: alike, unless weights are set. */
final class CellWeights {
    private final NodeLattice lattice;
    private double @Nullable [] weights;

    CellWeights(NodeLattice lattice) {
        this.lattice = lattice;
    }

    /** Takes a weight for each cell of the habitat, and keeps the array. */
    void set(double[] byCell) {
        weights = byCell;
    }

    /** Returns the probability with which to keep a place that was drawn within a node's box. */
    double acceptance(int node, double x, double y) {
        if (!lattice.isMerged()) {
            return 1;
        }
        int cell = lattice.habitat().cellAt(x, y);
        if (weights == null || cell < 0) {
            return cell < 0 ? 0 : 1;
        }
        double most = 0;
        for (int piece = lattice.firstPiece(node); piece < lattice.firstPiece(node + 1); piece++) {
            most = Math.max(most, weights[lattice.pieceCell(piece)]);
        }
        return most > 0 ? weights[cell] / most : 1;
    }
}
