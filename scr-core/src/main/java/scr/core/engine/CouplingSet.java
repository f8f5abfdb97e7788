package scr.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import scr.api.model.Coupling;
import scr.api.model.Factor;
import scr.support.model.InputGraph;

/** A model's couplings, each rebuilt only when it is needed after its parameters changed. */
final class CouplingSet {
    private final Coupling[] couplings;
    private final boolean[] stale;
    private boolean anyStale = true;

    CouplingSet(List<Factor> factors, InputGraph graph) {
        List<Coupling> found = new ArrayList<>();
        for (Factor factor : factors) {
            for (Coupling coupling : graph.find(factor, Coupling.class)) {
                if (found.stream().noneMatch(other -> other == coupling)) {
                    found.add(coupling);
                }
            }
        }
        couplings = found.toArray(new Coupling[0]);
        stale = new boolean[couplings.length];
        Arrays.fill(stale, true);
        for (int k = 0; k < couplings.length; k++) {
            int index = k;
            for (Variable variable : graph.find(couplings[k], Variable.class)) {
                variable.onChange(() -> {
                    stale[index] = true;
                    anyStale = true;
                });
            }
        }
    }

    /** Returns the couplings, with inputs before their readers. */
    Coupling[] all() {
        return couplings;
    }

    /** Returns the indices of those that a factor needs. */
    int[] under(Factor factor, InputGraph graph) {
        return IntStream.range(0, couplings.length)
                .filter(k -> graph.reads(factor, couplings[k]))
                .toArray();
    }

    void freshen(int[] indices) {
        for (int k : indices) {
            freshen(k);
        }
    }

    void freshen() {
        if (anyStale) {
            for (int k = 0; k < couplings.length; k++) {
                freshen(k);
            }
            anyStale = false;
        }
    }

    private void freshen(int k) {
        if (stale[k]) {
            couplings[k].rebuild();
            stale[k] = false;
        }
    }

    void rebuild() {
        Arrays.fill(stale, true);
        anyStale = true;
        freshen();
    }
}
