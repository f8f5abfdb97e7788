package scr.plugin.basics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Coupling;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Survival;
import scr.support.model.InputGraph;
import scr.support.model.ParameterWatch;
import scr.support.model.TraitQuadrature;

/**
 * S<sub>c,t</sub>, the probability that an animal which enters in session c is alive in t. It is averaged over the
 * traits that matter to survival and, if survival reads the habitat, over where the animal settles and moves.
 */
final class CohortSurvival implements Input {
    /** Enough for a logistic curve whose slope is 2 for each SD of the trait to be averaged to within 1e-4. */
    private static final int TRAIT_ORDER = 16;

    private static final int MOST_TRAIT_NODES = 5000;

    private final Context context;
    private final Survival survival;
    private final Movement movement;
    private final @Nullable CentreFlow flow;
    private final double[][] surviving;
    private final double[][] masses;
    private final double[] chances;
    private final ParameterWatch watch = new ParameterWatch(this);
    private @Nullable TraitQuadrature traits;
    private Life.@Nullable Draft probe;

    private CohortSurvival(
            Context context, Survival survival, Movement movement, @Nullable CentreFlow flow, int[] traitIndices) {
        this.context = context;
        this.survival = survival;
        this.movement = movement;
        this.flow = flow;
        int sessions = context.sessions().count();
        surviving = new double[sessions][sessions];
        chances = new double[flow == null ? 1 : flow.size()];
        masses = new double[sessions - 1][chances.length];
        context.onStart(() -> start(traitIndices));
    }

    /**
     * Returns it if it is a function of the parameters alone. It is not if survival reads other animals or the capture
     * history, or reads the habitat under a movement that {@link CentreFlow} cannot follow.
     */
    static Optional<CohortSurvival> of(Context context, Survival survival, Movement movement) {
        boolean byPlace = FateMaps.readsPlace(survival);
        if (byPlace && !CentreFlow.follows(movement)) {
            return Optional.empty();
        }
        List<Input> parts = byPlace ? List.of(survival, movement) : List.of(survival);

        List<Covariate> read = parts.stream()
                .flatMap(InputGraph::predictors)
                .flatMap(predictor -> predictor.sources().stream())
                .map(each -> each instanceof Effect effect ? effect.groups() : each)
                .toList();
        int[] traits = read.stream()
                .filter(each -> each.axes().contains(Axis.TRAIT))
                .mapToInt(Covariate::traitIndex)
                .distinct()
                .toArray();
        if (survival instanceof Coupling
                || read.stream()
                        .anyMatch(each -> each.axes().contains(Axis.HISTORY)
                                || each.axes().contains(Axis.CROWD))
                || Arrays.stream(traits).anyMatch(index -> index < 0)) {
            return Optional.empty();
        }
        return Optional.of(new CohortSurvival(
                context, survival, movement, byPlace ? new CentreFlow(context, movement) : null, traits));
    }

    private void start(int[] traitIndices) {
        probe = context.lives().probe();
        traits = TraitQuadrature.of(context.lives(), traitIndices, TRAIT_ORDER)
                .filter(found -> found.size() <= MOST_TRAIT_NODES)
                .orElseThrow(() -> context.settings()
                        .error(
                                "type",
                                "Expected abundance cannot be averaged over the traits that survival reads.",
                                "Use fewer continuous traits, or write type = \"per-capita\" under [recruitment]."));
    }

    @Override
    public List<Input> inputs() {
        return Stream.<Input>of(survival, flow == null ? null : movement, traits)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns S by cohort and session, at the current parameters. */
    double[][] current() {
        if (watch.hasChanged()) {
            TraitQuadrature nodes = Objects.requireNonNull(traits);
            Life.Draft life = Objects.requireNonNull(probe);
            for (double[] row : surviving) {
                Arrays.fill(row, 0);
            }
            for (int node = (int) nodes.size() - 1; node >= 0; node--) {
                add(life, nodes.assign(node, life));
            }
        }
        return surviving;
    }

    private void add(Life.Draft life, double weight) {
        for (int t = 0; t < masses.length; t++) {
            life.setSpan(t, t, 0);
            weigh(life, t);
            for (int cohort = 0; cohort <= t; cohort++) {
                double[] mass = masses[cohort];
                for (int node = 0; node < mass.length; node++) {
                    mass[node] *= chances[node];
                    surviving[cohort][t + 1] += weight * mass[node];
                }
            }
            if (flow != null && t + 1 < masses.length) {
                flow.step(life, t + 1, masses);
            }
        }
    }

    /** Places the cohort of session {@code t}, and finds the chance of surviving from there at each node. */
    private void weigh(Life.Draft life, int t) {
        if (flow == null) {
            life.setCentre(t, context.habitat().x(0), context.habitat().y(0));
            masses[t][0] = 1;
            chances[0] = survival.probability(life, t, Survival.SURVIVES);
            return;
        }
        for (int node = 0; node < chances.length; node++) {
            boolean reached = flow.place(life, t, node);
            masses[t][node] = reached ? Math.exp(movement.logDensity(life, t)) * flow.nodeArea() : 0;
            chances[node] = reached ? survival.probability(life, t, Survival.SURVIVES) : 0;
        }
    }
}
