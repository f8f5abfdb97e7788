package scr.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Crowd;
import scr.api.model.LifeFactor;
import scr.api.model.Point;
import scr.api.model.Role;
import scr.support.model.Classifier;
import scr.support.model.InputGraph;

/**
 * The lives whose terms of one factor are equal, where that factor reads only crowds that are
 * {@link Crowd#isSameForAll the same for all}. A change to one life then costs one term for each group, however many
 * lives it affects.
 */
final class TermGroups {
    private static final int NONE = -1;

    /** Groups are searched one by one, which is quick only while they are few. */
    private static final int MOST_CLASSES = 16;

    private final LifeFactor.Classified factor;
    private final Classifier classifier;
    private final LifeSlots lives;
    private final Role role;
    private final int lag;
    private final Point point = new Point();
    private final Session[] sessions;
    private long version = -1;

    /** One session's groups, each a linked list of slots. */
    private static final class Session {
        int groups;
        long[] keys = new long[4];
        int[] counts = new int[4];
        int[] firsts = new int[4];
        int[] groupOf = {};
        int[] next = {};
        int[] previous = {};

        void clear(int slots) {
            if (groupOf.length < slots) {
                groupOf = new int[2 * slots];
                next = new int[2 * slots];
                previous = new int[2 * slots];
            }
            Arrays.fill(groupOf, 0, slots, NONE);
            groups = 0;
        }

        int find(long key) {
            for (int group = 0; group < groups; group++) {
                if (keys[group] == key) {
                    return group;
                }
            }
            if (groups == keys.length) {
                keys = Arrays.copyOf(keys, 2 * groups);
                counts = Arrays.copyOf(counts, 2 * groups);
                firsts = Arrays.copyOf(firsts, 2 * groups);
            }
            keys[groups] = key;
            counts[groups] = 0;
            firsts[groups] = NONE;
            return groups++;
        }

        void move(int slot, int group) {
            int from = groupOf[slot];
            if (from == group) {
                return;
            }
            if (from != NONE) {
                counts[from]--;
                if (previous[slot] == NONE) {
                    firsts[from] = next[slot];
                } else {
                    next[previous[slot]] = next[slot];
                }
                if (next[slot] != NONE) {
                    previous[next[slot]] = previous[slot];
                }
            }
            groupOf[slot] = group;
            if (group != NONE) {
                counts[group]++;
                previous[slot] = NONE;
                next[slot] = firsts[group];
                if (firsts[group] != NONE) {
                    previous[firsts[group]] = slot;
                }
                firsts[group] = slot;
            }
        }
    }

    private TermGroups(LifeFactor.Classified factor, Classifier classifier, LifeSlots lives) {
        this.factor = factor;
        this.classifier = classifier;
        this.lives = lives;
        role = factor.role();
        lag = LifeFactorCache.lag(role);
        sessions =
                Stream.generate(Session::new).limit(lives.probe().closes() + 1L).toArray(Session[]::new);
    }

    /** Returns the groups, or null if the factor reads no crowd, another kind, or too many classes. */
    static @Nullable TermGroups of(LifeFactor.Classified factor, LifeSlots lives, InputGraph graph) {
        List<Crowd> crowds = graph.find(factor, Crowd.class);
        Classifier classifier = new Classifier(ClassifiedTermCache.covariates(factor).stream()
                .filter(covariate -> !Set.of(Axis.SESSION, Axis.CROWD).containsAll(covariate.axes()))
                .toList());
        boolean few = classifier.count() > 0 && classifier.count() <= MOST_CLASSES;
        return few && !crowds.isEmpty() && crowds.stream().allMatch(Crowd::isSameForAll)
                ? new TermGroups(factor, classifier, lives)
                : null;
    }

    private void list(LifeState life, int t) {
        int group = NONE;
        if (t >= life.firstTerm(role) && t <= life.lastTerm(role)) {
            long kind = t - lag < life.opens()
                    ? 0
                    : 1 + 2 * classifier.classOf(point.at(life, t - lag)) + (life.isAlive(t - lag) ? 1 : 0);
            group = sessions[t].find(kind * factor.outcomes() + factor.outcome(life, t));
        }
        sessions[t].move(life.slot(), group);
    }

    private void update() {
        if (version != lives.version()) {
            for (int t = 0; t < sessions.length; t++) {
                sessions[t].clear(lives.size());
                for (LifeState life : lives.states()) {
                    list(life, t);
                }
            }
            version = lives.version();
        }
    }

    /** Returns the sum of all terms. */
    double total() {
        double sum = 0;
        for (int t = -lag; t < sessions.length; t++) {
            sum += others(t, NONE);
        }
        return sum;
    }

    /** Returns the sum of the terms that read the crowds of session {@code t}, but for those of one slot. */
    double others(int t, int slot) {
        if (t + lag >= sessions.length) {
            return 0;
        }
        update();
        Session session = sessions[t + lag];
        double sum = 0;
        for (int group = 0; group < session.groups; group++) {
            int count = session.counts[group] - (slot != NONE && session.groupOf[slot] == group ? 1 : 0);
            if (count > 0) {
                int member = session.firsts[group] == slot ? session.next[slot] : session.firsts[group];
                sum += count * Summand.checked(factor, factor.logDensity(lives.get(member), t + lag));
            }
        }
        return sum;
    }

    /** Lists a draft that is about to take its slot. */
    void commit(LifeState draft) {
        update();
        for (int t = draft.changedFrom(); t <= Math.min(draft.changedTo() + lag, sessions.length - 1); t++) {
            list(draft, t);
        }
        version++;
    }
}
