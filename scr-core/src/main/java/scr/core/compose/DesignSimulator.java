package scr.core.compose;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import scr.api.Extension;
import scr.api.analysis.SimulatedData;
import scr.api.analysis.Simulator;
import scr.api.data.Document;
import scr.api.data.ModelSource;
import scr.api.data.Table;
import scr.api.result.ModelState;
import scr.core.engine.ForwardSimulator;
import scr.core.plugins.Registry;

/** Draws data sets from one design, each in a model of its own. */
public final class DesignSimulator implements Simulator {
    private final ModelSource source;
    private final Composer composer;

    /** Reads the design. */
    public DesignSimulator(ModelSource source, Registry registry) {
        this.source = source;
        composer = Composer.simulating(source.document(), registry, source.dataFiles(registry.all(Extension.class)));
    }

    @Override
    public SimulatedData draw(RandomGenerator random) {
        Composition composition = composer.compose();
        composition.requireTruth();
        return draw(composition, random);
    }

    @Override
    public SimulatedData drawFromPrior(RandomGenerator random) {
        return draw(composer.compose(), random);
    }

    private SimulatedData draw(Composition composition, RandomGenerator random) {
        ForwardSimulator simulator = new ForwardSimulator(composition.model(), random);
        simulator.drawFromPrior();
        Map<String, Table> tables = new LinkedHashMap<>();
        simulator
                .tables(simulator.simulate())
                .forEach((key, table) -> tables.put(
                        composition.simulatedFile(key), composition.landscape().restore(table)));
        return new Drawn(source, composition, new ModelView(composition), Collections.unmodifiableMap(tables));
    }

    private record Drawn(ModelSource source, Composition composition, ModelState truth, Map<String, Table> tables)
            implements SimulatedData {
        @Override
        public Document forFitting(Document model) {
            return composition.forFitting(model);
        }

        @Override
        public ModelSource forFitting() {
            return source.with(forFitting(source.document()), tables);
        }

        @Override
        public List<String> warnings() {
            return composition.warnings().stream().map(Warning::toString).toList();
        }
    }
}
