package scr.plugin.marginal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Bounds;
import scr.api.model.Life;
import scr.api.model.NodeGrid;
import scr.api.model.Trait;
import scr.api.sampling.Chain;
import scr.support.stats.LogSums;

/** One seen animal's likelihood: the sum of its {@link History} over the classes that it could be of. */
final class SeenAnimal {
    /** Steps on the exact density, which take a continuous trait from its node to the values between. */
    private static final int TRAIT_STEPS = 8;

    private final Chain chain;
    private final Life life;
    private final NodeGrid[] grids;
    private final History[] histories;
    private final double[] logs;
    private double log;

    /** Creates it with a window for each session that is its own, or with one for all if its centre stays. */
    SeenAnimal(
            ModelStructure model,
            Cohorts cohorts,
            NodeLattice lattice,
            Life life,
            SharedTerms shared,
            List<Bounds> windows,
            double[] scratch) {
        this.life = life;
        chain = model.chain();
        grids = IntStream.rangeClosed(0, shared.lastCentre(life) - life.animal().firstAlive())
                .mapToObj(k -> lattice.window(windows.get(Math.min(k, windows.size() - 1))))
                .toArray(NodeGrid[]::new);
        int largest = Stream.of(grids).mapToInt(NodeGrid::size).max().orElseThrow();
        double[] room = scratch.length >= largest ? scratch : new double[largest];
        histories = cohorts.of(life.animal(), life.opens(), lattice).stream()
                .map(cohort -> new History(model, cohort, life, shared, grids, room))
                .toArray(History[]::new);
        logs = new double[histories.length];
    }

    double evaluate() {
        for (int k = 0; k < logs.length; k++) {
            logs[k] = histories[k].evaluate();
        }
        log = logs.length == 1 ? logs[0] : LogSums.of(logs);
        return log;
    }

    /** Returns what {@link #evaluate} last did. */
    double log() {
        return log;
    }

    NodeGrid[] grids() {
        return grids;
    }

    /** Returns the posterior of each session's centre on its window, given the last evaluation. */
    double[][] posterior() {
        double[][] posterior =
                Stream.of(grids).map(grid -> new double[grid.size()]).toArray(double[][]::new);
        for (History history : histories) {
            if (history.log() > Double.NEGATIVE_INFINITY) {
                history.addPosterior(Math.exp(history.log() - log), posterior);
            }
        }
        return posterior;
    }

    /** Draws the animal's class, given the last evaluation. */
    History drawHistory(RandomGenerator random) {
        int chosen = 0;
        for (double rest = logs.length == 1 ? 0 : random.nextDouble(); chosen < logs.length - 1; chosen++) {
            rest -= Math.exp(logs[chosen] - log);
            if (rest < 0) {
                break;
            }
        }
        return histories[chosen];
    }

    /** Replaces the life by a draw from its posterior, given the last evaluation. */
    void draw(CentrePath path) {
        History history = drawHistory(chain.random());
        chain.offer(history.draw(path), 0);
        List<TraitNodes.Choice> choices = history.cohort().choices();
        for (int k = 0; k < choices.size(); k++) {
            for (int step = 0; choices.get(k).node() >= 0 && step < TRAIT_STEPS; step++) {
                Trait trait = chain.traits().get(k);
                Life.Draft draft = chain.edit(life);
                draft.setTrait(k, trait.draw(draft, chain.random()));
                chain.offer(
                        draft,
                        chain.logRatio(draft)
                                + trait.logDensity(life, life.opens())
                                - trait.logDensity(draft, life.opens()));
            }
        }
    }
}
