package scr.core.run;

import java.util.Map;
import scr.api.Extension;
import scr.api.data.ModelSource;
import scr.api.result.RunningSummary;
import scr.api.sampling.Sampler;
import scr.core.compose.Composer;
import scr.core.compose.Composition;
import scr.core.engine.MarkovChain;
import scr.core.plugins.Registry;

/** A model file with its data read, from which any number of chains can be made. */
public final class LoadedModel {
    private final Registry registry;
    private final SamplingSettings sampling;
    private final Composer composer;

    private LoadedModel(ModelSource source, Registry registry) {

        this.registry = registry;
        sampling = SamplingSettings.of(source.document().table("sampling"));
        composer = Composer.fitting(source.document(), registry, source.dataFiles(registry.all(Extension.class)));
    }

    /** Reads a model's data. */
    public static LoadedModel of(ModelSource source, Registry registry) {
        return new LoadedModel(source, registry);
    }

    /** Returns the plugins. */
    public Registry registry() {
        return registry;
    }

    /** Returns the composer. */
    public Composer composer() {
        return composer;
    }

    /** Composes the model and shows that the samplers can take it on. */
    public Composition compose() {
        return chain(Map.of(), 1).composition();
    }

    /** Composes the model and shows that a chain can start on it, without sampling. */
    public Composition check() {
        EngineChain chain = chain(Map.of(), 1);
        chain.start();
        return chain.composition();
    }

    /** Returns what the {@code [sampling]} table says. */
    SamplingSettings sampling() {
        return sampling;
    }

    EngineChain chain(Map<String, Double> automatic, long seed) {
        Composition composition = composer.compose(automatic);
        return new EngineChain(
                composition,
                new MarkovChain(composition.model(), registry.all(Sampler.class), seed),
                registry.all(RunningSummary.class));
    }
}
