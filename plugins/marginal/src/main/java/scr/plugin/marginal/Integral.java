package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import scr.api.model.Animal;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Population;
import scr.support.stats.LogSums;

/**
 * The likelihood with every life summed out.
 *
 * <p>With f<sub>i</sub> the probability of animal i's records and u that of none, it is C(M, n) u<sup>M - n</sup> times
 * the product of the f<sub>i</sub>. Without M the f<sub>i</sub> and u are mean numbers of animals, and it is exp(u -
 * entries) / n! times that product. The entries are among the model's joint factors.
 */
final class Integral {
    private final ModelStructure model;
    private final Cohorts cohorts;
    private final SeenAnimal[] seen;
    private final List<Unseen> unseen = new ArrayList<>();

    private final CentrePath path;
    private final UnseenLives unseenLives;
    private final double constant;
    private final List<List<Cohort>> alike = new ArrayList<>();
    private double expectedUnseen;

    /** The unseen animals whose lives open in one session: their classes, and M - n. */
    private record Unseen(List<Cohort> classes, int count) {}

    Integral(ModelStructure model, SharedTerms shared, Quadrature quadrature) {
        this.model = model;
        cohorts = new Cohorts(model, quadrature.resolution());
        Lives lives = model.lives();
        double[] scratch = new double[cohorts.lattice(0).size()];
        seen = IntStream.range(0, lives.seen())
                .mapToObj(slot -> new SeenAnimal(
                        model,
                        cohorts,
                        lattice(quadrature, slot),
                        lives.get(slot),
                        shared,
                        quadrature.windows().get(slot),
                        scratch))
                .toArray(SeenAnimal[]::new);
        constant = listUnseen();

        path = new CentrePath(model.sessions(), model.chain().random(), model.kernels());
        unseenLives = new UnseenLives(model, model.chain().random());
    }

    private NodeLattice lattice(Quadrature quadrature, int slot) {
        int opens = model.lives().get(slot).opens();
        double closer = quadrature.closer().get(slot);
        return closer == 0
                ? cohorts.lattice(opens)
                : new NodeLattice(
                        model.habitat(opens),
                        quadrature.resolution().closer(closer),
                        quadrature.windows().get(slot).get(0),
                        false);
    }

    /** Lists the unseen animals, and returns the log of the number of ways to choose the seen ones. */
    private double listUnseen() {
        Lives lives = model.lives();
        Population population = model.population();
        int[] seenBy = new int[model.sessions()];
        int[] unseenBy = new int[seenBy.length];
        for (int slot = 0; slot < (population.isUnbounded() ? lives.seen() : lives.size()); slot++) {
            (slot < lives.seen() ? seenBy : unseenBy)[lives.get(slot).opens()]++;
        }
        double sum = 0;
        for (int t = 0; t < seenBy.length && !population.isConditional(); t++) {
            if (population.isUnbounded() ? t == 0 || population.separatesSessions() : unseenBy[t] > 0) {
                unseen.add(new Unseen(counting(new Animal(""), t), unseenBy[t]));
            }
            sum += population.isUnbounded()
                    ? -CombinatoricsUtils.factorialLog(seenBy[t])
                    : CombinatoricsUtils.binomialCoefficientLog(seenBy[t] + unseenBy[t], seenBy[t]);
        }
        return sum;
    }

    private List<Cohort> counting(Animal animal, int opens) {
        return cohorts.of(animal, opens, cohorts.lattice(opens)).stream()
                .map(Cohort::counting)
                .toList();
    }

    /** Returns the log likelihood at the current parameters, without the prior of any latent effects. */
    double evaluate() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The fit was stopped.");
        }
        double sum = constant + (model.chain().isCoupled() ? model.logTwinJoint() : model.logJoint());
        cohorts.update();
        expectedUnseen = 0;
        for (int k = 0; k < unseen.size(); k++) {
            sum += logUnseen(unseen.get(k));
        }
        for (int slot = 0; slot < seen.length && sum > Double.NEGATIVE_INFINITY; slot++) {
            sum += seen[slot].evaluate();
        }
        // Rates that overflow give NaN, and are ruled out by the data anyway.
        return sum < Double.POSITIVE_INFINITY ? sum : Double.NEGATIVE_INFINITY;
    }

    private double logUnseen(Unseen group) {
        boolean unbounded = model.population().isUnbounded();
        double sum = 0;
        for (int k = 0; k < group.classes().size(); k++) {
            Cohort cohort = group.classes().get(k);
            sum += Math.exp(cohort.logWeight()) * (cohort.enteringUnseen() + (unbounded ? 0 : cohort.never()));
        }
        expectedUnseen += unbounded ? sum : group.count() / sum;
        return unbounded ? sum : group.count() * Math.log(sum);
    }

    /** Returns each seen animal's part of the last evaluation. */
    double[] logsByAnimal() {
        return Stream.of(seen).mapToDouble(SeenAnimal::log).toArray();
    }

    /** Returns about how many lives {@link #drawLives} will try for the unseen animals. */
    double expectedUnseen() {
        return expectedUnseen;
    }

    /** Replaces every life by a draw from its posterior, at the parameters of the last evaluation. */
    void drawLives() {
        for (SeenAnimal animal : seen) {
            animal.draw(path);
        }
        unseenLives.draw();
    }

    /** Returns such a draw, and leaves the chain's lives as they are. Every trait must have levels. */
    List<Life> drawCopies(RandomGenerator random) {
        CentrePath centres = new CentrePath(model.sessions(), random, model.kernels());
        List<Life> drawn = new ArrayList<>();
        for (SeenAnimal animal : seen) {
            drawn.add(model.lives().copy(animal.drawHistory(random).draw(centres)));
        }
        new UnseenLives(model, random).addCopies(drawn);
        return drawn;
    }

    /** Returns each seen animal's log P(records | seen, known traits) at the current parameters. */
    double[] conditionalLogs() {
        Lives lives = model.lives();
        boolean given = model.population().isConditional();
        while (alike.size() < seen.length) {
            Life life = lives.get(alike.size());
            alike.add(given ? List.of() : counting(life.animal(), life.opens()));
        }
        cohorts.update();
        Map<Cohort, Double> chances = new HashMap<>();
        return IntStream.range(0, seen.length)
                .mapToDouble(slot -> seen[slot].evaluate()
                        - (given
                                ? logKnownTraits(lives.get(slot))
                                : Math.log(alike.get(slot).stream()
                                        .mapToDouble(
                                                cohort -> chances.computeIfAbsent(cohort, Integral::chanceOfBeingSeen))
                                        .sum())))
                .toArray();
    }

    private static double chanceOfBeingSeen(Cohort cohort) {
        return Math.exp(cohort.logWeight()) * (cohort.entering() - cohort.enteringUnseen());
    }

    private double logKnownTraits(Life life) {
        Life.Draft draft = model.edit(life);
        return LogSums.of(cohorts.traits().classesOf(life.animal()).stream()
                .mapToDouble(choices -> cohorts.traits().assign(choices, draft))
                .toArray());
    }
}
