package scr.plugin.marginal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Animal;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.JointFactor;
import scr.api.model.Kernels;
import scr.api.model.LatentFactor;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.model.Scope;
import scr.api.sampling.Chain;
import scr.support.model.InputGraph;
import scr.support.model.ParameterWatch;

/** What kind of model one chain has, as far as integrating its animals out goes. */
final class ModelStructure {
    private static final String WHOLE_LIFE = "one of its parts speaks of a life as a whole";

    private final Chain chain;
    private final JointFactor[] joint;
    private final Life outsider;
    private final Population population;
    private final Kernels kernels;
    private final NodeTerms terms;
    private final StepKind steps;
    private final boolean open;
    private final boolean startsAtEntry;
    private final boolean entryPlaced;
    private final int causes;
    private final List<Covariate> responses;
    private @Nullable SurveySizes surveys;

    /** How centres get from one session to the next. */
    enum StepKind {
        NONE,
        INDEPENDENT,
        NORMAL,
        DENSE
    }

    private record Inputs(List<Input> inputs) implements Input {}

    /** Reads a model that has no {@link #obstacle}, or else the {@link Twin} of a coupled one. */
    ModelStructure(Chain chain) {
        this.chain = chain;
        population = chain.population();
        kernels = chain.findService(Kernels.class).orElseThrow();
        terms = new NodeTerms(chain);
        joint = chain.factors().stream()
                .filter(factor -> factor instanceof JointFactor && !(factor instanceof LatentFactor))
                .toArray(JointFactor[]::new);
        outsider = chain.lives().probe();
        causes = population.survival().map(survival -> survival.causes().size()).orElse(0);
        entryPlaced = population.recruitment().map(Recruitment::dependsOnPlace).orElse(false);
        responses = Stream.of(Role.PLACE, Role.SURVIVAL, Role.RECOVERY)
                .flatMap(role -> chain.lives().factors(role).stream())
                .flatMap(InputGraph::predictors)
                .flatMap(predictor -> predictor.covariates().stream())
                .filter(covariate -> covariate.axes().contains(Axis.HISTORY))
                .distinct()
                .toList();
        int last = population.separatesSessions() ? 0 : sessions() - 1;
        Life.Draft probe = probe(0, last);
        probe.setSpan(last, last, 0);
        startsAtEntry = probe.firstCentre() == last;
        probe.setSpan(0, last, 0);
        steps = IntStream.rangeClosed(1, last)
                .mapToObj(t -> stepKind(probe, t))
                .max(Comparator.naturalOrder())
                .orElse(StepKind.NONE);
        open = steps.compareTo(StepKind.NORMAL) >= 0 && canLeave(probe);
    }

    /** Returns why a model's animals cannot be integrated out, as a clause, if that shows in its parts. */
    static Optional<String> obstacle(Chain chain) {
        if (chain.isCoupled()) {
            return Optional.of(
                    "its animals are not independent: unmarked records, or rates that depend on other animals, tie each to the rest");
        }
        return chain.lives().factors(Role.OTHER).isEmpty() ? obstacleInParts(chain) : Optional.of(WHOLE_LIFE);
    }

    /** Returns the same of the parts that a model shares with its {@link Twin}. */
    static Optional<String> obstacleInParts(Chain chain) {
        if (chain.lives().factors(Role.PLACE).size() > 1) {
            return Optional.of(WHOLE_LIFE);
        }
        if (chain.traits().stream()
                .anyMatch(trait ->
                        trait.traitLevels().isEmpty() && trait.quadrature(2).isEmpty())) {
            return Optional.of("one of its traits has no rule for integrating over it");
        }
        return chain.findService(Kernels.class).isEmpty()
                ? Optional.of("no plugin offers arithmetic on arrays")
                : Optional.empty();
    }

    /** Returns the sum of the joint factors, without the prior of any latent effects. */
    double logJoint() {
        double sum = 0;
        for (JointFactor factor : joint) {
            sum += factor.logDensity();
        }
        return sum;
    }

    /** Returns what stands for them in a twin: without M, the log probability that no other animal enters. */
    double logTwinJoint() {
        // Asking the chain for any term brings the couplings up to date, which the parts that are asked directly need.
        chain.logDensity(Role.TRAIT, outsider);
        double sum = 0;
        for (int t = 0; t < sessions() && population.isUnbounded(); t++) {
            sum -= population.expectedEntries(outsider, t);
        }
        return sum;
    }

    /** Returns the kind of a life's step into session {@code t}. */
    StepKind stepKind(Life life, int t) {
        double spread = movement().spread(life, t);
        if (spread == 0 || spread == Double.POSITIVE_INFINITY) {
            return spread == 0 ? StepKind.NONE : StepKind.INDEPENDENT;
        }
        return components(life, t) > 0 ? StepKind.NORMAL : StepKind.DENSE;
    }

    /** Returns how many normal components a life's step has at the first order; 0 if it is no such mixture. */
    int components(Life life, int t) {
        return movement() instanceof Movement.NormalMixture mixture
                ? mixture.components(life, t, new double[Resolution.FIRST_ORDER], new double[Resolution.FIRST_ORDER])
                : 0;
    }

    private boolean canLeave(Life.Draft probe) {
        Habitat habitat = chain.habitat();
        probe.setCentre(1, habitat.x(0), habitat.yMin() - habitat.cellHeight() / 100);
        return movement() instanceof Movement.NormalMixture mixture
                ? mixture.endWeights().isEmpty()
                : movement().logDensity(probe, 1) > Double.NEGATIVE_INFINITY;
    }

    /** Returns an unseen life whose traits are possible and whose centres all lie in the habitat. */
    Life.Draft probe(int opens, int closes) {
        return settled(chain.lives().probe(opens, closes));
    }

    /** Returns the same with the slot of another life. */
    Life.Draft standIn(Life life) {
        return settled(chain.lives().standIn(life.slot()));
    }

    private Life.Draft settled(Life.Draft probe) {
        for (int k = 0; k < chain.traits().size(); k++) {
            probe.setTrait(
                    k,
                    chain.traits()
                            .get(k)
                            .quadrature(1)
                            .map(nodes -> nodes.value(0))
                            .orElse(0.0));
        }
        Habitat habitat = habitat(probe.opens());
        for (int t = probe.opens(); t <= probe.closes(); t++) {
            probe.setCentre(t, habitat.x(0), habitat.y(0));
        }
        return probe;
    }

    /** Returns the draft of a seen life, with all its centres in the habitat. */
    Life.Draft edit(Life life) {
        Life.Draft draft = chain.edit(life);
        Habitat habitat = habitat(life.opens());
        for (int t = life.opens(); t <= life.closes(); t++) {
            draft.setCentre(t, habitat.x(0), habitat.y(0));
        }
        return draft;
    }

    /** Returns the habitat of the lives that open in a session. */
    Habitat habitat(int opens) {
        return chain.habitat().isBySession()
                ? chain.habitat().of(chain.sessions().label(opens))
                : chain.habitat();
    }

    /** Returns the last session of the lives that open in one, unless they are removed. */
    int closes(int opens) {
        return population.separatesSessions() ? opens : sessions() - 1;
    }

    /** Returns a watch on all that the movement's terms can depend on: a continuous trait's nodes move too. */
    ParameterWatch watchMovement() {
        return new ParameterWatch(new Inputs(Stream.<Input>concat(
                        Stream.of(movement()),
                        chain.traits().stream()
                                .filter(trait -> trait.traitLevels().isEmpty()))
                .toList()));
    }

    /** Returns whether a rate depends on the centre's cell, so that a node cannot stand for several. */
    boolean readsCells() {
        return Stream.of(Role.ENTRY, Role.SURVIVAL, Role.RECORD, Role.RECOVERY)
                .flatMap(role -> chain.lives().factors(role).stream())
                .flatMap(InputGraph::predictors)
                .anyMatch(predictor -> predictor.scope().kind() != Scope.Kind.CELLS
                        && predictor.axes().contains(Axis.CELL));
    }

    /** Returns the covariates through which an animal's record changes its fate or its steps. */
    List<Covariate> responses() {
        return responses;
    }

    SurveySizes surveys() {
        if (surveys == null) {
            surveys = chain.shared("sizes of the surveys", SurveySizes.class, () -> new SurveySizes(chain));
        }
        return surveys;
    }

    /**
     * Returns whether a seen animal stays put and is a class of its own, so that the common lattice has nothing for it.
     */
    boolean needsOwnLattice(int slot) {
        Animal animal = lives().get(slot).animal();
        return !moves()
                && chain.traits().stream()
                        .anyMatch(trait -> trait.traitLevels().isEmpty() && !Double.isNaN(trait.known(animal)));
    }

    Chain chain() {
        return chain;
    }

    Lives lives() {
        return chain.lives();
    }

    Population population() {
        return population;
    }

    Movement movement() {
        return population.movement();
    }

    Kernels kernels() {
        return kernels;
    }

    NodeTerms terms() {
        return terms;
    }

    int sessions() {
        return chain.sessions().count();
    }

    int causes() {
        return causes;
    }

    /** Returns the most general kind among its steps. */
    StepKind steps() {
        return steps;
    }

    boolean moves() {
        return steps != StepKind.NONE;
    }

    /** Returns whether centres can leave the habitat. */
    boolean isOpen() {
        return open;
    }

    /** Returns whether a life has no centre before it enters. */
    boolean startsAtEntry() {
        return startsAtEntry;
    }

    /** Returns whether entry depends on the centre. */
    boolean isEntryPlaced() {
        return entryPlaced;
    }
}
