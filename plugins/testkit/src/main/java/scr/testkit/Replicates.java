package scr.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import scr.api.Extension;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.core.compose.Composition;
import scr.core.compose.ModelView;
import scr.core.engine.ForwardSimulator;
import scr.core.engine.MarkovChain;

/** Data sets drawn from a model's prior. Each comes with the state that gave rise to it: one exact posterior draw. */
final class Replicates {
    /** Data are refused now and then for being too few. That hardly biases a test, unless it is common. */
    private static final int REFUSED_ONE_IN = 25;

    private final TestComposer composer;
    private final Map<String, Table> design;
    private final BiFunction<String, Table, Table> observer;
    private final Composition truth;
    private final Document forFitting;
    private final RandomGenerator random;
    private final ForwardSimulator simulator;
    private Map<String, Table> data = Map.of();
    private int drawn;
    private int refused;

    Replicates(
            TestComposer composer,
            String toml,
            Map<String, Table> design,
            BiFunction<String, Table, Table> observer,
            long seed) {
        this.composer = composer;
        this.design = design;
        this.observer = observer;
        truth = composer.simulating(TestComposer.parse(toml), design);
        forFitting = truth.forFitting();
        random = new SplittableRandom(seed);
        simulator = new ForwardSimulator(truth.model(), random);
    }

    /** Draws parameters, lives and data, and returns a chain on those data that stands at the true state. */
    MarkovChain next() {
        while (true) {
            simulator.drawFromPrior();
            Map<String, Table> tables = new HashMap<>(design);
            simulator
                    .tables(simulator.simulate())
                    .forEach((key, table) -> tables.put(truth.simulatedFile(key), observer.apply(key, table)));
            data = tables;
            drawn++;
            try {
                MarkovChain chain = another();
                chain.startAt(new ModelView(truth));
                return chain;
            } catch (InputException e) {
                if (++refused > 2 + drawn / REFUSED_ONE_IN) {
                    throw new AssertionError("The model refuses the data that it simulates: " + e.getMessage(), e);
                }
            }
        }
    }

    /** Returns the extensions that the model uses. */
    List<Extension> extensions() {
        return truth.extensions();
    }

    /** Returns a new chain on the latest data, which has no state yet. */
    MarkovChain another() {
        return composer.chain(forFitting, composer.fitting(forFitting, data).model(), random.nextLong());
    }
}
