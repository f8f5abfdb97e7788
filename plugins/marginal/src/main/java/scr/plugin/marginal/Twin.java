package scr.plugin.marginal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.model.Axis;
import scr.api.model.Coupling;
import scr.api.model.Crowd;
import scr.api.model.Factor;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Population;
import scr.api.model.Role;
import scr.api.sampling.Chain;
import scr.support.model.InputGraph;

/**
 * The uncoupled twin of a model in which animals feel only how many others there are: the same model, with those
 * numbers held at the values of some reference lives. Its animals are independent, and so can be integrated out.
 *
 * <p>The chain itself stands for the twin while it holds the reference lives, since the terms of a probe are then the
 * twin's. The two models differ only in entry, survival and the terms that speak of a life or of all lives as a whole.
 */
final class Twin {
    private static final Set<Role> COUPLED = EnumSet.of(Role.ENTRY, Role.SURVIVAL, Role.OTHER);

    private final ModelStructure model;
    private final Chain chain;
    private final Life.Draft probe;

    Twin(ModelStructure model) {
        this.model = model;
        chain = model.chain();
        probe = chain.lives().probe();
    }

    /** Returns whether a coupled model has a twin. */
    static boolean exists(Chain chain) {
        InputGraph graph = new InputGraph();
        for (Factor factor : chain.factors()) {
            List<Coupling> couplings = graph.find(factor, Coupling.class);
            boolean replaced = factor instanceof LifeFactor terms && COUPLED.contains(terms.role());
            if (!couplings.isEmpty() && !(replaced && couplings.stream().allMatch(Twin::readsNumbersAlone))) {
                return false;
            }
            if (replaced
                    && InputGraph.predictors(factor)
                            .anyMatch(each -> each.axes().contains(Axis.HISTORY))) {
                return false;
            }
        }
        Population population = chain.population();
        return chain.isCoupled()
                && !population.separatesSessions()
                && !population.isConditional()
                && chain.traits().stream()
                        .noneMatch(trait -> trait.traitLevels().isEmpty())
                && ModelStructure.obstacleInParts(chain).isEmpty();
    }

    private static boolean readsNumbersAlone(Coupling coupling) {
        return coupling instanceof Crowd crowd
                ? crowd.isSameForAll()
                : coupling instanceof LifeFactor factor && factor.role() == Role.ENTRY;
    }

    /** Returns copies of the chain's lives. */
    List<Life> copyLives() {
        Lives lives = chain.lives();
        return IntStream.range(0, lives.size())
                .mapToObj(slot -> lives.copy(lives.get(slot)))
                .toList();
    }

    /** Returns the model's own log density of the chain's lives, in the parts in which the twin's differs. */
    double logOwn() {
        double sum = model.logJoint();
        for (int slot = 0; slot < chain.lives().size(); slot++) {
            for (Role role : COUPLED) {
                sum += chain.logDensity(role, chain.lives().get(slot));
            }
        }
        return sum;
    }

    /** Returns the twin's of any lives, while the chain holds the reference. */
    double logTwin(List<Life> lives) {
        double sum = model.logTwinJoint();
        for (Life life : lives) {
            probe.setSpan(life.entry(), life.last(), life.cause());
            for (int t = probe.firstCentre(); t <= probe.lastCentre(); t++) {
                probe.setCentre(t, life.x(t), life.y(t));
            }
            for (int k = 0; k < chain.traits().size(); k++) {
                probe.setTrait(k, life.trait(k));
            }
            for (int t = life.opens(); t <= Math.min(life.entry(), life.closes()); t++) {
                sum += model.terms().sum(Role.ENTRY, probe, t);
            }
            for (int t = life.entry(); t <= Math.min(life.last(), life.closes() - 1); t++) {
                sum += model.terms().sum(Role.SURVIVAL, probe, t);
            }
        }
        return sum;
    }
}
