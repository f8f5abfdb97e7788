package scr.plugin.marginal;

import scr.api.data.Habitat;
import scr.api.model.Intensity;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.support.model.ParameterWatch;

/** The probability that a centre which is placed afresh lies in each node's box. */
final class CentreMass {
    private final NodeLattice lattice;
    private final Movement movement;
    private final Kernels kernels;
    private final ParameterWatch watch;
    private final boolean smooth;
    private final double[] masses;
    private final CellWeights cells;
    private double[] byCell = {};
    private long version = Long.MIN_VALUE;

    /** Creates it. A {@code smooth} density varies within cells, which an {@link Intensity} does not. */
    CentreMass(NodeLattice lattice, ModelStructure model, boolean smooth) {
        this.lattice = lattice;
        this.smooth = smooth;
        movement = model.movement();
        kernels = model.kernels();
        watch = model.watchMovement();
        masses = new double[lattice.size()];
        cells = new CellWeights(lattice);
    }

    /** Tabulates the movement's term of session {@code t}, unless nothing that it reads has changed. */
    void update(Life.Draft life, int t) {
        Intensity intensity = smooth ? null : movement.placement().orElse(null);
        double[] shares = intensity == null ? null : intensity.shares(life, t).orElse(null);
        if (intensity != null && shares != null) {
            if (version != intensity.version()) {
                version = intensity.version();
                gather(shares);
            }
        } else if (watch.hasChanged()) {
            if (smooth) {
                probeNodes(life, t);
            } else {
                probeCells(life, t);
            }
        }
    }

    private void gather(double[] shares) {
        lattice.gather(shares, masses);
        cells.set(shares);
    }

    private void probeCells(Life.Draft life, int t) {
        Habitat habitat = lattice.habitat();
        byCell = byCell.length == 0 ? new double[habitat.cells()] : byCell;
        for (int piece = 0; piece < lattice.pieces(); piece++) {
            byCell[lattice.pieceCell(piece)] = Double.NaN;
        }
        for (int piece = 0; piece < lattice.pieces(); piece++) {
            int cell = lattice.pieceCell(piece);
            if (Double.isNaN(byCell[cell])) {
                life.setCentre(t, habitat.x(cell), habitat.y(cell));
                byCell[cell] = Math.exp(movement.logDensity(life, t)) * habitat.cellArea();
            }
        }
        gather(byCell);
    }

    private void probeNodes(Life.Draft life, int t) {
        for (int node = 0; node < masses.length; node++) {
            lattice.place(life, t, node);
            masses[node] = lattice.isActive(node) ? movement.logDensity(life, t) : Double.NEGATIVE_INFINITY;
        }
        Transition.exponentiate(masses, kernels);
        // The error of the rule would otherwise count once for each of the M individuals.
        double total = kernels.dot(masses, 0, lattice.habitatAreas(), 0, masses.length);
        kernels.multiplyWindow(1 / total, lattice.habitatAreas(), lattice.grid(), masses, masses);
    }

    double[] masses() {
        return masses;
    }

    CellWeights cells() {
        return cells;
    }
}
