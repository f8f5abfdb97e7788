package scr.core.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.api.data.ModelSource;
import scr.api.data.Names;
import scr.api.result.Estimator;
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
        return chain(Map.of(), 1, sampling).composition();
    }

    /** Composes the model and shows that a chain can start on it, without sampling. */
    public Checked check() {
        EngineChain chain = chain(Map.of(), 1, sampling);
        chain.start();
        return new Checked(chain.composition(), chain.engine().explanations());
    }

    /**
     * A model on which a chain can start.
     *
     * @param composition the model
     * @param sampling how it would be sampled, in sentences
     */
    public record Checked(Composition composition, List<String> sampling) {}

    /** Returns what the {@code [sampling]} table says. */
    SamplingSettings sampling() {
        return sampling;
    }

    EngineChain chain(Map<String, Double> automatic, long seed, SamplingSettings settings) {
        Optional<Estimator> estimator =
                settings.estimator().map(name -> require(Estimator.class, name, SamplingSettings.POSTERIOR));
        Optional<String> requested = settings.sampler()
                .map(name ->
                        require(Sampler.class, name, SamplingSettings.AUTOMATIC).name());
        Composition composition = composer.compose(automatic);
        MarkovChain chain = estimator.isPresent()
                ? new MarkovChain(composition.model(), estimator.get(), seed)
                : new MarkovChain(composition.model(), registry.all(Sampler.class), requested, seed);
        return new EngineChain(composition, chain, registry.all(RunningSummary.class));
    }

    private <E extends Extension> E require(Class<E> point, SamplingSettings.Name name, String usual) {
        List<String> names = Stream.concat(
                        Stream.of(usual), registry.all(point).stream().map(Extension::name))
                .toList();
        if (!names.contains(name.text())) {
            throw InputException.at(
                    name.where(),
                    "There is no " + (point == Sampler.class ? "sampler" : "method") + " '" + name.text() + "'.",
                    Names.suggest(name.text(), names));
        }
        return registry.require(point, name.text(), name.where());
    }
}
