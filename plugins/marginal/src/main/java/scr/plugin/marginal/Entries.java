package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.NodeGrid;
import scr.api.model.Role;

/** Where, and with what probability, the animals of one class enter in each session. */
final class Entries {
    private final ModelStructure model;
    private final NodeLattice lattice;
    private final int opens;
    private final int closes;
    private final List<Transition> transitions;
    private final List<CentreMass> firsts = new ArrayList<>();
    private final double[][] entering;

    /** For lives that have centres before they enter: those that step into a session to enter, and to wait. */
    private final double[][] toEnter;

    private final double[][] toWait;
    private final double[] waiting;
    private double never;

    /** Creates it for the sessions in which lives can enter. */
    Entries(ModelStructure model, NodeLattice lattice, int opens, int closes, List<Transition> transitions) {
        this.model = model;
        this.lattice = lattice;
        this.opens = opens;
        this.closes = closes;
        this.transitions = transitions;
        int count = closes - opens + 1;
        boolean waits = count > 1 && !model.startsAtEntry();
        for (int k = 0; k < (waits ? 1 : count); k++) {
            // With M, a later first centre may stand for the steps before it.
            firsts.add(new CentreMass(
                    lattice,
                    model,
                    k > 0 && model.moves() && !model.population().isUnbounded()));
        }
        entering = new double[count][lattice.size()];
        toEnter = new double[waits ? count : 0][lattice.size()];
        toWait = new double[toEnter.length][lattice.size()];
        waiting = new double[waits ? lattice.size() : 0];
    }

    /** Works it out at the current parameters, after the transitions. */
    void update(Life.Draft life) {
        Kernels kernels = model.kernels();
        never = 1;
        for (int k = 0; k < firsts.size(); k++) {
            int t = opens + k;
            life.setSpan(t, t, 0);
            firsts.get(k).update(life, t);
            double enters = never * Math.exp(model.terms().sum(Role.ENTRY, life, t));
            kernels.multiplyWindow(enters, firsts.get(k).masses(), lattice.grid(), lattice.ones(), entering[k]);
            life.setSpan(Life.NEVER, -1, 0);
            never *= Math.exp(model.terms().sum(Role.ENTRY, life, t));
        }
        if (toEnter.length > 0) {
            followWaiting(life);
        }
    }

    private void followWaiting(Life.Draft life) {
        Kernels kernels = model.kernels();
        NodeGrid grid = lattice.grid();
        kernels.multiplyWindow(never, firsts.get(0).masses(), grid, lattice.ones(), waiting);
        for (int k = 1; k < entering.length; k++) {
            int t = opens + k;
            Step step = transitions.get(k - 1).step();
            life.setSpan(t, t, 0);
            share(life, t, toEnter[k]);
            life.setSpan(Life.NEVER, -1, 0);
            share(life, t, toWait[k]);
            step.forward(grid, toEnter[k], grid, entering[k]);
            if (t < closes) {
                step.forward(grid, toWait[k], grid, waiting);
            } else {
                never = kernels.dot(toWait[k], 0, lattice.ones(), 0, grid.size());
            }
        }
    }

    /** Writes how many of those waiting do in session {@code t} as the life does. */
    private void share(Life.Draft life, int t, double[] out) {
        Arrays.fill(out, 0);
        model.terms().add(Role.ENTRY, life, t, t - 1, lattice, lattice.grid(), out);
        Transition.exponentiate(out, model.kernels());
        model.kernels().multiplyWindow(1, waiting, lattice.grid(), out, out);
    }

    /** Returns the probability, or without M the mean number, that enters at each node. */
    double[] entering(int t) {
        return entering[t - opens];
    }

    /** Returns the probability that one of M individuals never enters. */
    double never() {
        return never;
    }

    /** Draws the centres that a life had before it entered. */
    void drawWait(int entry, CentrePath path) {
        int first = toEnter.length > 0 ? opens : entry;
        for (int t = entry; t > first; t--) {
            transitions
                    .get(t - 1 - opens)
                    .step()
                    .draw(false, lattice.grid(), (t == entry ? toEnter : toWait)[t - opens], path);
        }
        path.placed(first, false, firsts.get(first - opens).cells());
    }
}
