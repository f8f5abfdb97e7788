package scr.plugin.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.result.ModelState;

/** One posterior draw's parameters and past, and the animals that descend from it. */
final class Trajectory {
    /** No step may take the animals that are followed one by one past this. */
    static final int MOST = 200_000;

    /** Where no rate reads other animals, a population beyond this, and twice its start, is followed by a sample. */
    private static final int FOLLOWED = 2000;

    private final double[] parameters;

    /** The past steps that began with an animal alive, and their recruits per animal and unit of time. */
    private final int[] pastSteps;

    private final double[] pastRecruits;
    private final int followed;
    private List<LivingAnimal> animals;
    private double weight = 1;

    /** Starts from the last session of the state that a fitted model is in. */
    Trajectory(ModelState model) {
        Lives lives = model.lives();
        int last = model.sessions().count() - 1;
        parameters = model.parameters().stream().mapToDouble(Parameter::linked).toArray();
        List<Life> all = IntStream.range(0, lives.size()).mapToObj(lives::get).toList();
        pastSteps = IntStream.range(0, last).filter(t -> lives.alive(t) > 0).toArray();
        pastRecruits = Arrays.stream(pastSteps)
                .mapToDouble(
                        t -> all.stream().filter(life -> life.entry() == t + 1).count()
                                / (lives.alive(t) * model.sessions().interval(t)))
                .toArray();
        // One that is alive and has an end on record was removed during the last session.
        animals = all.stream()
                .filter(life -> life.isAlive(last) && life.animal().end() == null)
                .map(life -> new LivingAnimal(life, last, model.traits().size()))
                .toList();
        followed = Math.max(FOLLOWED, 2 * animals.size());
    }

    /** Takes one step, at the rates of a past step chosen at random. Returns false if the animals grew too many. */
    boolean advance(Projector projector, Interventions changes, double interval, RandomGenerator random) {
        if (animals.isEmpty()) {
            return true;
        }
        List<Parameter> targets = projector.model().parameters();
        for (int k = 0; k < parameters.length; k++) {
            projector.model().set(targets.get(k), changes.apply(k, parameters[k]));
        }
        int past = pastSteps.length == 0 ? -1 : random.nextInt(pastSteps.length);
        Optional<List<LivingAnimal>> next = projector.step(
                animals,
                past < 0 ? 0 : pastSteps[past],
                past < 0 ? 0 : pastRecruits[past] * interval,
                changes.recruits(),
                MOST - animals.size(),
                random);
        animals = next.orElse(animals);
        while (!projector.isCrowded() && animals.size() > followed) {
            animals = animals.stream().filter(animal -> random.nextBoolean()).toList();
            weight *= 2;
        }
        return next.isPresent();
    }

    /** Returns how many animals are followed one by one. */
    int size() {
        return animals.size();
    }

    double abundance() {
        return weight * animals.size();
    }

    /** Writes the number of centres in each cell, times a scale. */
    void map(Habitat habitat, double scale, double[] byCell) {
        Arrays.fill(byCell, 0);
        for (LivingAnimal animal : animals) {
            int cell = animal.cell(habitat);
            if (cell >= 0) {
                byCell[cell] += scale * weight;
            }
        }
    }
}
