package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.NodeGrid;
import scr.api.model.Role;

/**
 * The animals of one class whose lives open in one session, for as long as nothing is on record of them. Every seen
 * animal shares this before its first record and after its last, and the unseen ones throughout.
 */
final class Cohort {
    private final ModelStructure model;
    private final NodeLattice lattice;
    private final TraitNodes traits;
    private final List<TraitNodes.Choice> choices;
    private final int opens;
    private final int closes;
    private final int order;
    private final Life.Draft probe;
    private final List<Transition> transitions = new ArrayList<>();
    private final Map<List<Integer>, OwnTransition> ownTransitions = new LinkedHashMap<>();
    private final List<OwnTransition> own = new ArrayList<>();
    private final Entries entries;

    /** By session: the probability of no record in it, given the centre. */
    private final double[][] missed;

    /** Alive at each node and not seen before. */
    private final double[][] arrived;

    /** Those of them that are missed and survive, as the step to the next session takes them. */
    private final double[][] leaving;

    /** The probability of no later record, given the centre. */
    private final double[][] unseenAfter;

    /** That of no record from this session on, as the step into it takes it. */
    private final double[][] unseenFrom;

    private boolean counted;
    private double logWeight;

    /** A transition that depends on the record, with one of the animals that it is for. */
    private record OwnTransition(Transition transition, Life example) {}

    Cohort(
            ModelStructure model,
            NodeLattice lattice,
            TraitNodes traits,
            List<TraitNodes.Choice> choices,
            int opens,
            int order) {
        this.model = model;
        this.lattice = lattice;
        this.traits = traits;
        this.choices = choices;
        this.opens = opens;
        this.order = order;
        closes = model.closes(opens);
        probe = model.probe(opens, closes);
        traits.assign(choices, probe);
        probe.setSpan(opens, closes, 0);
        for (int t = opens; t < closes; t++) {
            transitions.add(new Transition(model, lattice, t, probe, order));
        }
        int lastEntry = model.population().isConditional() ? opens : closes;
        entries = new Entries(model, lattice, opens, lastEntry, transitions);
        int count = closes - opens + 1;
        missed = new double[count][lattice.size()];
        arrived = new double[lastEntry - opens + 1][];
        Arrays.setAll(arrived, k -> k == 0 ? entries.entering(opens) : new double[lattice.size()]);
        leaving = new double[arrived.length - 1][lattice.size()];
        unseenAfter = new double[count][];
        Arrays.setAll(unseenAfter, k -> k == count - 1 ? lattice.ones() : new double[lattice.size()]);
        unseenFrom = new double[count][lattice.size()];
    }

    /** Has {@link #update} also find how many of its animals go unseen. */
    Cohort counting() {
        counted = true;
        return this;
    }

    /** Works everything out at the current parameters. */
    void update() {
        logWeight = traits.assign(choices, probe);
        for (int k = 0; k < transitions.size(); k++) {
            transitions.get(k).update(probe);
        }
        for (int k = 0; k < own.size(); k++) {
            own.get(k).transition().update(withTraits(model.edit(own.get(k).example())));
        }
        entries.update(probe);
        int first = counted || arrived.length > 1 ? opens : opens + 1;
        for (int t = first; t <= closes; t++) {
            probe.setSpan(t, t, 0);
            Arrays.fill(missed[t - opens], 0);
            model.terms().addRecords(Role.RECORD, probe, t, lattice, lattice.grid(), missed[t - opens]);
            Transition.exponentiate(missed[t - opens], model.kernels());
        }
        forward();
        backward(first - opens);
    }

    private void forward() {
        Kernels kernels = model.kernels();
        NodeGrid grid = lattice.grid();
        for (int k = 0; k < leaving.length; k++) {
            kernels.multiplyWindow(1, missed[k], grid, arrived[k], leaving[k]);
            kernels.multiplyWindow(1, transitions.get(k).surviving(), grid, leaving[k], leaving[k]);
            transitions.get(k).step().forward(grid, leaving[k], grid, arrived[k + 1]);
            kernels.add(1, entries.entering(opens + k + 1), 0, arrived[k + 1], 0, grid.size());
        }
    }

    private void backward(int first) {
        Kernels kernels = model.kernels();
        NodeGrid grid = lattice.grid();
        for (int k = missed.length - 1; k >= first; k--) {
            kernels.multiplyWindow(1, missed[k], grid, unseenAfter[k], unseenFrom[k]);
            if (k > 0) {
                Transition transition = transitions.get(k - 1);
                transition.step().backward(grid, unseenFrom[k], grid, unseenAfter[k - 1]);
                kernels.multiplyWindow(1, transition.surviving(), grid, unseenAfter[k - 1], unseenAfter[k - 1]);
                kernels.add(1, transition.vanishing(), 0, unseenAfter[k - 1], 0, grid.size());
            }
        }
    }

    /** Returns the probability, or without M the mean number, that enters and is never seen. It must be counting. */
    double enteringUnseen() {
        Kernels kernels = model.kernels();
        double sum = 0;
        for (int k = 0; k < arrived.length; k++) {
            // The first session's array is free, since no step takes it.
            kernels.multiplyWindow(1, missed[k], lattice.grid(), unseenAfter[k], unseenFrom[0]);
            sum += kernels.dot(entries.entering(opens + k), 0, unseenFrom[0], 0, lattice.size());
        }
        return sum;
    }

    /** Returns the probability, or without M the mean number, that enters at all. */
    double entering() {
        double sum = 0;
        for (int k = 0; k < arrived.length; k++) {
            sum += model.kernels().dot(entries.entering(opens + k), 0, lattice.ones(), 0, lattice.size());
        }
        return sum;
    }

    double never() {
        return entries.never();
    }

    double logWeight() {
        return logWeight;
    }

    NodeLattice lattice() {
        return lattice;
    }

    List<TraitNodes.Choice> choices() {
        return choices;
    }

    double[] arrived(int t) {
        return arrived[t - opens];
    }

    double[] missed(int t) {
        return missed[t - opens];
    }

    double[] unseenAfter(int t) {
        return unseenAfter[t - opens];
    }

    /** Returns the draft of a seen life, with this class's traits. */
    Life.Draft edit(Life life) {
        return withTraits(model.chain().edit(life));
    }

    private Life.Draft withTraits(Life.Draft draft) {
        for (int k = 0; k < choices.size(); k++) {
            draft.setTrait(k, probe.trait(k));
        }
        return draft;
    }

    /** Returns the transition from session {@code t} for a seen life, given its {@link SharedTerms#transitionKind}. */
    Transition transition(int t, int kind, Life life) {
        if (kind == 0) {
            return transitions.get(t - opens);
        }
        return ownTransitions
                .computeIfAbsent(List.of(t, kind), key -> {
                    Life.Draft draft = withTraits(model.edit(life));
                    draft.setSpan(t, t + 1, 0);
                    OwnTransition created = new OwnTransition(new Transition(model, lattice, t, draft, order), life);
                    created.transition().update(draft);
                    own.add(created);
                    return created;
                })
                .transition();
    }

    /** Draws the centres before a session in which an animal was first seen, and returns the session of its entry. */
    int drawPast(int first, CentrePath path) {
        int t = first;
        while (t > opens
                && path.random().nextDouble() * arrived(t)[path.node(t)] >= entries.entering(t)[path.node(t)]) {
            t--;
            transitions.get(t - opens).step().draw(false, lattice.grid(), leaving[t - opens], path);
        }
        entries.drawWait(t, path);
        return t;
    }

    /** Draws the centres after a session from which an animal goes unseen, and returns its last session alive. */
    int drawFuture(int from, CentrePath path) {
        int t = from;
        while (t < closes
                && path.random().nextDouble() * unseenAfter(t)[path.node(t)]
                        >= transitions.get(t - opens).vanishing()[path.node(t)]) {
            transitions.get(t - opens).step().draw(true, lattice.grid(), unseenFrom[t + 1 - opens], path);
            t++;
        }
        return t;
    }
}
