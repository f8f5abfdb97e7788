package scr.plugin.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.model.Axis;
import scr.api.model.Coupling;
import scr.api.model.Effect;
import scr.api.model.Factor;
import scr.api.model.Input;
import scr.api.model.LatentFactor;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Movement;
import scr.api.model.Parameter;
import scr.api.model.Predictor;
import scr.api.model.Recruitment;
import scr.api.model.Survival;
import scr.api.result.ModelCopy;
import scr.support.model.InputGraph;
import scr.support.stats.PoissonCounts;

/**
 * Takes any animals through one of a model's own steps between sessions. Recruits are new animals rather than the
 * model's waiting ones, so its slots limit only how many can be alive before a step.
 */
final class Projector {
    /** Where recruitment depends on place or traits, recruits are chosen among this many candidates each. */
    private static final int CANDIDATES_EACH = 20;

    private static final int FEWEST_CANDIDATES = 100;

    private final ModelCopy model;
    private final Lives lives;
    private final Movement movement;
    private final Recruitment recruitment;
    private final Survival survival;
    private final List<Coupling> couplings;
    private final List<LatentFactor> sessionEffects;
    private final Set<Parameter> forAdults;
    private final Set<Parameter> forRecruits;
    private final boolean crowded;
    private final boolean selective;

    private record Candidate(LivingAnimal animal, double weight) {}

    /** Creates it for a composed model with recruitment and survival, whose lives it will overwrite. */
    Projector(ModelCopy model) {
        this.model = model;
        lives = model.lives();
        movement = model.population().movement();
        recruitment = model.population().recruitment().orElseThrow();
        survival = model.population().survival().orElseThrow();

        InputGraph graph = new InputGraph();
        List<Factor> processes = List.of(movement, recruitment, survival);

        Input all = new Input() {
            @Override
            public List<Input> inputs() {
                return List.copyOf(processes);
            }
        };
        couplings = graph.find(all, Coupling.class);
        forAdults = Stream.of(movement, survival)
                .flatMap(process -> graph.find(process, Parameter.class).stream())
                .collect(Collectors.toSet());
        forRecruits = Set.copyOf(graph.find(recruitment, Parameter.class));
        crowded =
                graph.find(all, Predictor.class).stream().anyMatch(p -> p.axes().contains(Axis.CROWD));
        selective = recruitment.dependsOnPlace()
                || graph.find(recruitment, Predictor.class).stream()
                        .anyMatch(p -> p.axes().contains(Axis.TRAIT));
        List<Effect> bySession = graph.find(all, Effect.class).stream()
                .filter(effect -> effect.axes().equals(Set.of(Axis.SESSION)))
                .toList();
        sessionEffects = model.factors().stream()
                .filter(LatentFactor.class::isInstance)
                .map(LatentFactor.class::cast)
                .filter(prior -> bySession.stream()
                        .anyMatch(effect -> prior.latents().stream().anyMatch(latent -> graph.reads(effect, latent))))
                .toList();
    }

    /** Returns the model. */
    ModelCopy model() {
        return model;
    }

    /** Returns how many animals it can hold. */
    int capacity() {
        return lives.size() - lives.seen();
    }

    /** Returns whether any rate reads other animals, so that a sample of them cannot stand for all. */
    boolean isCrowded() {
        return crowded;
    }

    /** Returns whether movement, survival or recruitment reads a parameter. */
    boolean reads(Parameter parameter) {
        return forAdults.contains(parameter) || forRecruits.contains(parameter);
    }

    /** Returns whether a parameter is read only by a recruitment that leaves the number of recruits to the past. */
    boolean onlyPlacesRecruits(Parameter parameter) {
        return !forAdults.contains(parameter) && forRecruits.contains(parameter) && followsThePast();
    }

    /** Returns whether the recruitment has no mean number of recruits of its own. */
    boolean followsThePast() {
        hold(List.of(), 0);
        Life.Draft recruit = lives.probe();
        recruit.setSpan(1, 1, 0);
        return recruitment.expectedRecruits(recruit, 1).isEmpty();
    }

    /** Makes these the model's only animals, alive in session {@code t}. */
    private void hold(List<LivingAnimal> animals, int t) {
        for (int slot = 0; slot < lives.size(); slot++) {
            int index = slot - lives.seen();
            Life.Draft life = model.life(slot);
            if (index >= 0 && index < animals.size()) {
                animals.get(index).occupy(life, t);
            } else {
                life.setSpan(Life.NEVER, -1, 0);
            }
        }
        model.recount();
        couplings.forEach(Coupling::rebuild);
    }

    /**
     * Returns the survivors and recruits after the step from session {@code t}, with any random effects of that session
     * drawn anew.
     *
     * @param perAnimal the mean recruits per living animal, for a recruitment that has no such mean of its own
     * @param scale a factor on the mean number of recruits
     * @param most a limit on the mean number of recruits
     * @return nothing if that limit is passed
     */
    Optional<List<LivingAnimal>> step(
            List<LivingAnimal> animals, int t, double perAnimal, double scale, int most, RandomGenerator random) {
        for (LatentFactor prior : sessionEffects) {
            double[] values = prior.draw(random);
            for (int k = 0; k < values.length; k++) {
                model.set(prior.latents().get(k), values[k]);
            }
        }
        hold(animals, t);
        List<LivingAnimal> next = new ArrayList<>();
        if (!recruit(t + 1, perAnimal * animals.size(), scale, most, random, next)) {
            return Optional.empty();
        }
        for (int index = 0; index < animals.size(); index++) {
            // A copy moves on, so that every animal meets the others as they were before the step.
            Life.Draft probe = model.edit(lives.get(lives.seen() + index));
            if (survival.draw(probe, t, random) == Survival.SURVIVES) {
                probe.setSpan(t, t + 1, 0);
                if (movement.draw(probe, t + 1, random)) {
                    next.add(new LivingAnimal(probe, t + 1, model.traits().size()));
                }
            }
        }
        return Optional.of(next);
    }

    private boolean recruit(
            int t, double fallback, double scale, int most, RandomGenerator random, List<LivingAnimal> into) {
        Life.Draft recruit = lives.probe();
        double sum = 0;
        int tries = selective ? FEWEST_CANDIDATES : 1;
        for (int k = 0; k < tries; k++) {
            if (drawRecruit(recruit, t, random)) {
                sum += scale * recruitment.expectedRecruits(recruit, t).orElse(fallback);
            }
        }
        if (!(sum / tries <= most)) {
            return false;
        }
        int count = PoissonCounts.draw(sum / tries, Integer.MAX_VALUE, random);
        List<Candidate> candidates = new ArrayList<>();
        int wanted = selective && count > 0 ? Math.max(FEWEST_CANDIDATES, CANDIDATES_EACH * count) : count;
        for (int k = 0; k < wanted; k++) {
            if (drawRecruit(recruit, t, random)) {
                // The largest of weight / Exp(1) are a weighted sample without replacement.
                double key = selective ? weight(recruit, t) / random.nextExponential() : 0;
                candidates.add(new Candidate(
                        new LivingAnimal(recruit, t, model.traits().size()), key));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::weight).reversed());
        candidates.stream().limit(count).forEach(candidate -> into.add(candidate.animal()));
        return true;
    }

    private double weight(Life recruit, int t) {
        OptionalDouble expected = recruitment.expectedRecruits(recruit, t);
        return expected.isPresent() ? expected.getAsDouble() : recruitment.probability(recruit, t);
    }

    /** Draws an animal that enters in session {@code t}; returns false if it can have no centre. */
    private boolean drawRecruit(Life.Draft recruit, int t, RandomGenerator random) {
        recruit.setSpan(t, t, 0);
        for (int k = 0; k < model.traits().size(); k++) {
            recruit.setTrait(k, model.traits().get(k).draw(recruit, random));
        }
        for (int u = recruit.firstCentre(); u <= t; u++) {
            if (!movement.draw(recruit, u, random)) {
                return false;
            }
        }
        return true;
    }
}
