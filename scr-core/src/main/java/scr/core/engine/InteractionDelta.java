package scr.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import scr.api.model.Change;
import scr.api.model.Coupling;
import scr.api.model.Crowd;
import scr.api.model.Life;
import scr.api.model.Role;
import scr.support.model.InputGraph;

/**
 * The log-density difference that a change to one life makes to everything else: the lives that it crowds, and the
 * couplings.
 */
final class InteractionDelta implements Change {
    private final LifeSlots lifeSlots;
    private final Coupling[] couplings;
    private final CrowdedCouplings rebuilt;
    private final Crowd[] crowds;
    private final LifeFactorCache[] crowded;
    private final TermGroups[] grouped;
    private final boolean waiting;
    private final Consumer<Life> collector = this::collect;

    private final LifeState draft;
    private long[] marks;
    private long mark;
    private int session;
    private int count;
    private int[] pending = new int[3 * 64];
    private double[] after = new double[64];
    private double before;

    InteractionDelta(
            LifeSlots lifeSlots, LifeState draft, Coupling[] couplings, List<LifeFactorCache> terms, InputGraph graph) {
        this.lifeSlots = lifeSlots;
        this.draft = draft;
        this.couplings = Stream.of(couplings)
                .filter(each -> !CrowdedCouplings.includes(each, graph))
                .toArray(Coupling[]::new);
        rebuilt = new CrowdedCouplings(
                lifeSlots,
                Stream.of(couplings)
                        .filter(each -> CrowdedCouplings.includes(each, graph))
                        .toList());
        marks = new long[lifeSlots.size()];
        crowds = Stream.of(couplings)
                .filter(Crowd.class::isInstance)
                .map(Crowd.class::cast)
                .toArray(Crowd[]::new);
        crowded = terms.stream()
                .filter(each -> each.groups() == null
                        && !(each.factor() instanceof Coupling)
                        && !graph.find(each.factor(), Crowd.class).isEmpty())
                .toArray(LifeFactorCache[]::new);
        grouped = terms.stream()
                .map(LifeFactorCache::groups)
                .filter(Objects::nonNull)
                .toArray(TermGroups[]::new);
        waiting = Stream.of(crowded)
                .map(LifeFactorCache::role)
                .anyMatch(role -> role == Role.ENTRY || role == Role.PLACE || role == Role.OTHER);
    }

    boolean isEmpty() {
        return couplings.length == 0;
    }

    /** Moves the couplings to the draft for now; returns the change in everything but the draft's own terms. */
    double propose() {
        count = 0;
        before = rebuilt.isEmpty() ? 0 : rebuilt.logDensity(draft.slot());
        if (crowded.length > 0 || !rebuilt.isEmpty()) {
            if (marks.length < lifeSlots.size()) {
                marks = new long[2 * lifeSlots.size()];
            }
            for (session = from(); session <= to(); session++) {
                if (differs(session)) {
                    marks[draft.slot()] = ++mark;
                    for (Crowd crowd : crowds) {
                        crowd.neighbours(this, session, waiting, collector);
                    }
                }
            }
        }
        double change = -before - groupedTerms();
        for (Coupling coupling : couplings) {
            change += Summand.checked(coupling, coupling.propose(this));
        }
        change += groupedTerms();
        for (int k = 0; k < count; k++) {
            after[k] = crowded[pending[3 * k]].compute(lifeSlots.get(pending[3 * k + 1]), pending[3 * k + 2]);
            change += after[k];
        }
        return rebuilt.isEmpty() ? change : change + rebuilt.propose(draft);
    }

    /** Returns the other lives' grouped terms, in the sessions in which the change can alter them. */
    private double groupedTerms() {
        double sum = 0;
        for (int t = from(); grouped.length > 0 && t <= to(); t++) {
            for (int k = 0; k < grouped.length && differsOtherThanInPlace(t); k++) {
                sum += grouped[k].others(t, draft.slot());
            }
        }
        return sum;
    }

    private boolean differsOtherThanInPlace(int t) {
        LifeState was = was();
        return was.isAlive(t) != draft.isAlive(t)
                || (was.entry() <= t) != (draft.entry() <= t)
                || !was.hasTraitsOf(draft);
    }

    private void collect(Life neighbour) {
        int slot = neighbour.slot();
        if (marks[slot] == mark) {
            return;
        }
        marks[slot] = mark;
        LifeState life = lifeSlots.get(slot);
        for (int f = 0; f < crowded.length; f++) {
            Role role = crowded[f].role();
            int t = session + LifeFactorCache.lag(role);
            if (t >= life.firstTerm(role) && t <= life.lastTerm(role)) {
                if (count == after.length) {
                    after = Arrays.copyOf(after, 2 * count);
                    pending = Arrays.copyOf(pending, 6 * count);
                }
                before += crowded[f].get(life, t);
                pending[3 * count] = f;
                pending[3 * count + 1] = slot;
                pending[3 * count + 2] = t;
                count++;
            }
        }
    }

    void commit() {
        for (TermGroups groups : grouped) {
            groups.commit(draft);
        }
        for (Coupling coupling : couplings) {
            coupling.commit(this);
        }
        for (int k = 0; k < count; k++) {
            crowded[pending[3 * k]].put(lifeSlots.get(pending[3 * k + 1]), pending[3 * k + 2], after[k]);
        }
    }

    void discard() {
        for (int k = couplings.length - 1; k >= 0; k--) {
            couplings[k].discard(this);
        }
        if (!rebuilt.isEmpty()) {
            rebuilt.rebuild();
        }
    }

    @Override
    public LifeState was() {
        return lifeSlots.get(draft.slot());
    }

    @Override
    public Life now() {
        return draft;
    }

    @Override
    public int from() {
        return draft.changedFrom();
    }

    @Override
    public int to() {
        return draft.changedTo();
    }

    @Override
    public boolean differs(int t) {
        LifeState was = was();
        boolean placed = was.hasCentre(t);
        return differsOtherThanInPlace(t)
                || placed != draft.hasCentre(t)
                || (placed && (was.x(t) != draft.x(t) || was.y(t) != draft.y(t)));
    }
}
