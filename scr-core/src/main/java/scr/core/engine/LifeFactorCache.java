package scr.core.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.Coupling;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Role;
import scr.support.model.InputGraph;

/** A life factor's terms, each computed as seldom as it can be: once per class, or once per life and session. */
final class LifeFactorCache implements Summand {
    private final LifeFactor factor;
    private final LifeFactor.@Nullable Summed summed;
    private final LifeFactor.@Nullable QuickTotal quick;
    private final @Nullable ClassifiedTermCache tally;
    private final @Nullable TermGroups groups;
    private final LifeSlots lifeSlots;
    private final Role role;
    private final int column;
    private final boolean kept;
    private double[] trials = {};
    private boolean hasTrials;

    LifeFactorCache(LifeFactor factor, int column, LifeSlots lifeSlots, InputGraph graph) {
        this.factor = factor;
        this.column = column;
        this.lifeSlots = lifeSlots;
        role = factor.role();
        summed = factor instanceof LifeFactor.Summed fast ? fast : null;
        quick = factor instanceof LifeFactor.QuickTotal fast ? fast : null;
        // A coupling's terms change with other lives in ways that only it knows.
        boolean coupled = factor instanceof Coupling;
        tally = !coupled && factor instanceof LifeFactor.Classified classified
                ? ClassifiedTermCache.of(classified, lifeSlots, graph)
                : null;
        groups = !coupled && factor instanceof LifeFactor.Classified classified
                ? TermGroups.of(classified, lifeSlots, graph)
                : null;
        kept = !coupled && tally == null && groups == null;
    }

    /** Returns how many sessions before its term a role reads its covariates. */
    static int lag(Role role) {
        return role == Role.ENTRY || role == Role.PLACE || role == Role.RECOVERY ? 1 : 0;
    }

    @Override
    public LifeFactor factor() {
        return factor;
    }

    /** Returns the lives with equal terms, if a change to one alters all their terms alike. */
    @Nullable
    TermGroups groups() {
        return groups;
    }

    Role role() {
        return role;
    }

    /** Returns a term that the life has. */
    double get(LifeState life, int t) {
        if (!kept) {
            return compute(life, t);
        }
        double term = life.term(column, t);
        if (Double.isNaN(term)) {
            term = compute(life, t);
            life.setTerm(column, t, term);
        }
        return term;
    }

    /** Returns a term without looking at, or changing, what the life holds. */
    double compute(LifeState life, int t) {
        return tally != null ? tally.term(life, t) : Summand.checked(factor, factor.logDensity(life, t));
    }

    void put(LifeState life, int t, double term) {
        life.setTerm(column, t, term);
    }

    /** Returns the sum of the life's terms between two sessions. */
    double sum(LifeState life, int from, int to) {
        double sum = 0;
        int end = Math.min(to, life.lastTerm(role));
        for (int t = Math.max(from, life.firstTerm(role)); t <= end; t++) {
            sum += get(life, t);
        }
        return sum;
    }

    @Override
    public double settled() {
        if (isCheap()) {
            return trial();
        }
        double sum = 0;
        for (LifeState life : lifeSlots.states()) {
            sum += sum(life, 0, Life.NEVER);
        }
        return sum;
    }

    @Override
    public double trial() {
        if (summed != null) {
            return Summand.checked(factor, summed.total());
        }
        if (groups != null) {
            return groups.total();
        }
        if (tally != null) {
            return tally.total();
        }
        double total = quick == null ? Double.NaN : quick.quickTotal();
        hasTrials = Double.isNaN(total);
        if (!hasTrials) {
            return Summand.checked(factor, total);
        }
        double sum = 0;
        int n = 0;
        for (LifeState life : lifeSlots.states()) {
            for (int t = life.firstTerm(role), end = life.lastTerm(role); t <= end; t++) {
                if (n == trials.length) {
                    trials = Arrays.copyOf(trials, 2 * n + lifeSlots.size());
                }
                trials[n] = Summand.checked(factor, factor.logDensity(life, t));
                sum += trials[n++];
            }
        }
        return sum;
    }

    /** Returns whether its terms can be tried session by session: those of t read only coefficients of t. */
    boolean isBySession() {
        return role == Role.RECORD && kept && summed == null;
    }

    int sessions() {
        return lifeSlots.probe().closes() + 1;
    }

    /** Does what {@link #trial()} does, given the sessions whose terms are as settled, or as in the last trial. */
    double trial(boolean[] asSettled, boolean[] asTried) {
        hasTrials = true;
        double sum = 0;
        int n = 0;
        for (LifeState life : lifeSlots.states()) {
            for (int t = life.firstTerm(role), end = life.lastTerm(role); t <= end; t++, n++) {
                if (n == trials.length) {
                    trials = Arrays.copyOf(trials, 2 * n + lifeSlots.size());
                }
                if (!asTried[t]) {
                    double known = asSettled[t] ? life.term(column, t) : Double.NaN;
                    trials[n] = Double.isNaN(known) ? compute(life, t) : known;
                }
                sum += trials[n];
            }
        }
        return sum;
    }

    @Override
    public void settle(boolean atLastTrial) {
        if (!kept) {
            return;
        }
        boolean adopt = atLastTrial && hasTrials;
        int n = 0;
        for (LifeState life : lifeSlots.states()) {
            life.forgetTerms(column);
            if (adopt) {
                for (int t = life.firstTerm(role), end = life.lastTerm(role); t <= end; t++) {
                    life.setTerm(column, t, trials[n++]);
                }
            }
        }
    }

    @Override
    public boolean isCheap() {
        return summed != null || tally != null || groups != null;
    }

    /** Splits the sum by an effect in one of the factor's own predictors, where each term reads one level. */
    boolean addByLevel(Effect effect, Point point, double[] byLevel) {
        if ((role != Role.ENTRY && role != Role.SURVIVAL) || factor instanceof Coupling || !readsDirectly(effect)) {
            return false;
        }
        int lag = lag(role);
        for (LifeState life : lifeSlots.states()) {
            for (int t = life.firstTerm(role) + lag, end = life.lastTerm(role); t <= end; t++) {
                byLevel[effect.classOf(point.at(life, t - lag))] += compute(life, t);
            }
        }
        return true;
    }

    private boolean readsDirectly(Effect effect) {
        for (Input input : factor.inputs()) {
            if (input instanceof Predictor predictor && predictor.covariates().contains(effect)) {
                return true;
            }
        }
        return false;
    }
}
