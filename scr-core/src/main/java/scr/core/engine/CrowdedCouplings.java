package scr.core.engine;

import java.util.List;
import scr.api.model.Coupling;
import scr.api.model.Crowd;
import scr.api.model.Factor;
import scr.api.model.JointFactor;
import scr.api.model.LifeFactor;
import scr.support.model.InputGraph;

/**
 * The factors that sum over all lives and also read a crowd. A change to one life alters its neighbours' parts of their
 * sums, which {@link Coupling#propose} does not expect. So they are rebuilt with the draft in its slot.
 */
final class CrowdedCouplings {
    private final LifeSlots lives;
    private final List<Coupling> couplings;

    CrowdedCouplings(LifeSlots lives, List<Coupling> couplings) {
        this.lives = lives;
        this.couplings = couplings;
    }

    static boolean includes(Coupling coupling, InputGraph graph) {
        return coupling instanceof Factor
                && graph.find(coupling, Crowd.class).stream().anyMatch(crowd -> crowd != coupling);
    }

    boolean isEmpty() {
        return couplings.isEmpty();
    }

    /** Returns their log density, but for the terms of the life in one slot. */
    double logDensity(int slot) {
        double sum = 0;
        for (Coupling coupling : couplings) {
            if (coupling instanceof JointFactor joint) {
                sum += Summand.checked(joint, joint.logDensity());
            } else if (coupling instanceof LifeFactor factor) {
                for (LifeState life : lives.states()) {
                    for (int t = life.firstTerm(factor.role());
                            life.slot() != slot && t <= life.lastTerm(factor.role());
                            t++) {
                        sum += Summand.checked(factor, factor.logDensity(life, t));
                    }
                }
            }
        }
        return sum;
    }

    /** Moves the sums to a draft, which the crowds hold already, and returns their {@link #logDensity}. */
    double propose(LifeState draft) {
        LifeState held = lives.swap(draft);
        rebuild();
        double after = logDensity(draft.slot());
        lives.swap(held);
        return after;
    }

    void rebuild() {
        couplings.forEach(Coupling::rebuild);
    }
}
