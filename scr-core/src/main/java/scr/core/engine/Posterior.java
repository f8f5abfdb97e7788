package scr.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Factor;
import scr.api.model.Guide;
import scr.api.model.Input;
import scr.api.model.JointFactor;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Observation;
import scr.api.model.Parameter;
import scr.api.model.Population;
import scr.api.model.Role;
import scr.api.model.Sessions;
import scr.api.model.Trait;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.support.model.InputGraph;

/** A model's joint density at its current state, as samplers see it. */
final class Posterior implements Chain {
    private static final Role[] ROLES = Role.values();

    private final Model model;
    private final LifeSlots lifeSlots;
    private final InputGraph graph = new InputGraph();
    private final RandomGenerator random;
    private final CouplingSet sums;
    private final List<Summand> summands = new ArrayList<>();
    private final LifeFactorCache[][] byRole = new LifeFactorCache[ROLES.length][];
    private final LifeFactorCache[] terms;
    private final Observation[] surveys;
    private final LifeState draft;
    private final InteractionDelta neighbours;
    private InjectedFault injectedFault = InjectedFault.NONE;
    private @Nullable ChangeObserver observer;

    Posterior(Model model, RandomGenerator random) {
        this.model = model;
        this.random = random;
        lifeSlots = model.lives();
        sums = new CouplingSet(model.factors(), graph);
        List<LifeFactorCache> lifeTerms = new ArrayList<>();
        for (LifeFactor factor : lifeSlots.columns()) {
            lifeTerms.add(new LifeFactorCache(factor, lifeTerms.size(), lifeSlots, graph));
        }
        for (Factor factor : model.factors()) {
            if (factor instanceof JointFactor joint) {
                summands.add(new JointSummand(joint));
            } else if (!(factor instanceof LifeFactor)) {
                throw new PluginFault(factor, "is neither a LifeFactor nor a JointFactor");
            }
        }
        // In the order of the roles, a centre outside the habitat is refused before any survey is asked.
        lifeTerms.sort(Comparator.comparing(LifeFactorCache::role));
        terms = lifeTerms.toArray(new LifeFactorCache[0]);
        summands.addAll(lifeTerms);
        summands.sort(Comparator.comparing(summand -> !summand.isCheap()));
        for (int r = 0; r < ROLES.length; r++) {
            Role role = ROLES[r];
            byRole[r] = lifeTerms.stream().filter(each -> each.role() == role).toArray(LifeFactorCache[]::new);
        }
        surveys = model.surveys().values().toArray(new Observation[0]);
        draft = lifeSlots.probe();
        neighbours = new InteractionDelta(lifeSlots, draft, sums.all(), lifeTerms, graph);
    }

    void injectedFault(InjectedFault fault) {
        injectedFault = fault;
    }

    void observe(ChangeObserver next) {
        observer = next;
    }

    /** Returns how the chain sums a factor. */
    Summand summand(Factor factor) {
        sums.freshen();
        return summands.stream()
                .filter(each -> each.factor() == factor)
                .findFirst()
                .orElseThrow();
    }

    CouplingSet sums() {
        return sums;
    }

    /** Forgets every cached term and rebuilds every running sum. */
    void refresh() {
        lifeSlots.recount();
        for (LifeFactorCache each : terms) {
            each.settle(false);
        }
        sums.rebuild();
    }

    /** Returns the log density of everything but the parameters' priors, from the caches and speed hooks. */
    double cachedTotal() {
        sums.freshen();
        return summands.stream().mapToDouble(Summand::settled).sum();
    }

    /** Returns a factor that rules the current state out, if there is one. */
    Optional<Factor> impossible() {
        return summands.stream()
                .filter(summand -> summand.settled() == Double.NEGATIVE_INFINITY)
                .map(Summand::factor)
                .findFirst();
    }

    @Override
    public double logDensity(Role role, Life life) {
        sums.freshen();
        double sum = 0;
        for (LifeFactorCache each : of(role)) {
            sum += each.sum((LifeState) life, 0, Life.NEVER);
        }
        return sum;
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap's checks show in the profile.
    private LifeFactorCache[] of(Role role) {
        return byRole[role.ordinal()];
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public boolean accept(double logRatio) {
        if (Double.isNaN(logRatio)) {
            throw new IllegalStateException("a sampler's log acceptance ratio is NaN");
        }
        return logRatio >= 0
                || random.nextExponential() > (injectedFault == InjectedFault.WRONG_RATIO ? -0.5 : -1) * logRatio;
    }

    @Override
    public Population population() {
        return model.population();
    }

    @Override
    public Habitat habitat() {
        return model.habitat();
    }

    @Override
    public Lives lives() {
        return lifeSlots;
    }

    @Override
    public List<Trait> traits() {
        return model.traits();
    }

    @Override
    public List<Factor> factors() {
        return model.factors();
    }

    @Override
    public boolean reads(Input node, Input input) {
        return graph.reads(node, input);
    }

    @Override
    public Conditional conditional(List<Parameter> parameters, List<Factor> leftOut) {
        List<Summand> included = summands.stream()
                .filter(summand -> leftOut.stream().noneMatch(factor -> factor == summand.factor()))
                .toList();
        Summand[] bypassed = summands.stream()
                .filter(summand -> summand instanceof LifeFactorCache && !included.contains(summand))
                .filter(summand -> parameters.stream().anyMatch(each -> graph.reads(summand.factor(), each)))
                .toArray(Summand[]::new);
        return new BlockConditional(parameters, included, bypassed, sums, graph);
    }

    @Override
    public Life.Draft edit(Life life) {
        sums.freshen();
        draft.copy((LifeState) life);
        return draft;
    }

    @Override
    public double logDensity(Role role, Life life, int t) {
        sums.freshen();
        double sum = 0;
        for (LifeFactorCache each : of(role)) {
            sum += each.sum((LifeState) life, t, t);
        }
        return sum;
    }

    @Override
    public double logRatio(Role role, Life.Draft edited) {
        return logRatio(of(role));
    }

    @Override
    public double logRatio(Life.Draft edited) {
        return logRatio(terms);
    }

    private double logRatio(LifeFactorCache[] some) {
        LifeState life = lifeSlots.get(draft.slot());
        int from = draft.changedFrom();
        int to = draft.changedTo();
        double ratio = 0;
        for (LifeFactorCache each : some) {
            double now = each.sum(draft, from, to);
            if (now == Double.NEGATIVE_INFINITY) {
                return now;
            }
            ratio += now - each.sum(life, from, to);
        }
        return ratio;
    }

    @Override
    public Life vacancy(int t) {
        UnseenSlots unseen = lifeSlots.unseenSlots();
        LifeState life = unseen.vacancy();
        if (life == null) {
            int first = lifeSlots.size();
            // Many at a time, because every coupling is then rebuilt.
            unseen.add(Math.max(1, Math.min(16 + first / 4, Lives.MOST - first)));
            for (int slot = first; slot < lifeSlots.size(); slot++) {
                model.drawTraits(lifeSlots.get(slot), random);
            }
            sums.rebuild();
            life = lifeSlots.get(first);
        }
        unseen.open(life, t);
        return life;
    }

    @Override
    public void replaceLives(List<Life> lives) {
        if (lifeSlots.isUnbounded()) {
            lifeSlots.unseenSlots().reset(lives.size() - lifeSlots.seen());
        }
        for (int slot = 0; slot < lifeSlots.size(); slot++) {
            if (lifeSlots.isUnbounded() && slot >= lifeSlots.seen()) {
                lifeSlots
                        .unseenSlots()
                        .open(lifeSlots.get(slot), lives.get(slot).entry());
            }
            lifeSlots.get(slot).become(lives.get(slot));
        }
        refresh();
    }

    @Override
    public void dropVacancies() {
        if (lifeSlots.isUnbounded() && lifeSlots.unseenSlots().compact()) {
            sums.rebuild();
        }
    }

    @Override
    public boolean isCoupled() {
        return !neighbours.isEmpty();
    }

    @Override
    public boolean offer(Life.Draft edited, double logRatio) {
        // Two stages, each a valid Metropolis test (Christen and Fox 2005), mean that most refusals never look at the
        // neighbours.
        if (!accept(logRatio)) {
            return false;
        }
        if (draft.changedTo() < draft.changedFrom()) {
            return true;
        }
        double implied = 0;
        if (observer != null) {
            implied = logRatio(terms);
            observer.before(lifeSlots.get(draft.slot()), draft);
        }
        if (!neighbours.isEmpty()) {
            double others = neighbours.propose();
            boolean ignored = injectedFault == InjectedFault.NO_NEIGHBOURS && others > Double.NEGATIVE_INFINITY;
            if (!accept(ignored ? 0 : others)) {
                neighbours.discard();
                return false;
            }
            neighbours.commit();
            implied += ignored ? 0 : others;
        }
        lifeSlots.replace(draft);
        if (observer != null) {
            observer.after(implied);
        }
        return true;
    }

    @Override
    public void guide(Life life, int t, Guide guide) {
        for (Observation survey : surveys) {
            survey.guide(life, t, guide);
        }
    }

    @Override
    public List<Parameter> parameters() {
        return model.variables().stream()
                .filter(variable -> !variable.isFixed())
                .map(Parameter.class::cast)
                .toList();
    }

    @Override
    public <T> T shared(String key, Class<T> type, Supplier<T> builder) {
        return model.services().shared(key, type, builder);
    }

    @Override
    public <T> Optional<T> findService(Class<T> type) {
        return model.services().findService(type);
    }

    @Override
    public Sessions sessions() {
        return model.sessions();
    }
}
