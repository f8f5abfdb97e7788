package scr.plugin.marginal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Role;

/** What becomes of the animals at each node between one session and the next. */
final class Transition {
    private final ModelStructure model;
    private final NodeLattice lattice;
    private final int t;
    private final Step step;
    private final double[] surviving;
    private final double[][] dying;
    private final double[][] unfound;
    private final double[] vanishing;

    /** Creates it for lives like this one, from session {@code t}. */
    Transition(ModelStructure model, NodeLattice lattice, int t, Life life, int order) {
        this.model = model;
        this.lattice = lattice;
        this.t = t;
        step = switch (model.stepKind(life, t + 1)) {
            case NONE -> new NoStep(lattice, model.kernels(), t + 1);
            case INDEPENDENT -> new IndependentStep(lattice, model, t + 1);
            case NORMAL ->
                new NormalStep(lattice, model.kernels(), t + 1, (Movement.NormalMixture) model.movement(), order);
            case DENSE -> new DenseStep(lattice, model, t + 1);
        };
        surviving = new double[lattice.size()];
        dying = new double[model.causes()][lattice.size()];
        unfound = new double[model.causes()][lattice.size()];
        vanishing = new double[lattice.size()];
    }

    /** Works it out at the current parameters, for a life whose span and centres it changes. */
    void update(Life.Draft life) {
        life.setSpan(t, t + 1, 0);
        step.update(life);
        Arrays.fill(surviving, 0);
        model.terms().add(Role.SURVIVAL, life, t, t, lattice, lattice.grid(), surviving);
        exponentiate(surviving, model.kernels());
        Arrays.fill(vanishing, 0);
        for (int cause = 0; cause < dying.length; cause++) {
            life.setSpan(t, t, cause);
            Arrays.fill(dying[cause], 0);
            model.terms().add(Role.SURVIVAL, life, t, t, lattice, lattice.grid(), dying[cause]);
            if (life.animal().end() == null) {
                System.arraycopy(dying[cause], 0, unfound[cause], 0, vanishing.length);
                model.terms().add(Role.RECOVERY, life, t + 1, t, lattice, lattice.grid(), unfound[cause]);
                exponentiate(unfound[cause], model.kernels());
                model.kernels().add(1, unfound[cause], 0, vanishing, 0, vanishing.length);
            }
            exponentiate(dying[cause], model.kernels());
        }
    }

    /** Replaces logs by probabilities. */
    static void exponentiate(double[] logs, Kernels kernels) {
        kernels.exp(logs, logs.length);
        for (int k = 0; k < logs.length; k++) {
            logs[k] = NodeTerms.flushed(logs[k]);
        }
    }

    Step step() {
        return step;
    }

    double[] surviving() {
        return surviving;
    }

    double[] dying(int cause) {
        return dying[cause];
    }

    /** Returns the probability of a death, of any cause, whose carcass is not found. */
    double[] vanishing() {
        return vanishing;
    }

    /** Draws the cause of such a death at a node. */
    int drawCause(int node, RandomGenerator random) {
        double rest = vanishing[node] * random.nextDouble();
        int chosen = 0;
        for (int cause = 0; cause < unfound.length && rest >= 0; cause++) {
            chosen = unfound[cause][node] > 0 ? cause : chosen;
            rest -= unfound[cause][node];
        }
        return chosen;
    }
}
