package scr.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.analysis.Analysis;
import scr.api.analysis.SimulatedData;
import scr.api.analysis.Workspace;
import scr.api.data.ModelSource;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.api.result.Result;
import scr.core.analysis.PluginWorkspace;
import scr.core.plugins.Registry;
import scr.core.run.Fitter;
import scr.core.run.LoadedModel;
import scr.core.run.PluginBlame;
import scr.core.run.Run;
import scr.core.spec.TomlReader;

/**
 * A set of plugins, with which to check, simulate, fit and analyse models.
 *
 * <pre>{@code
 * try (Scr scr = Scr.create()) {
 *     Result result = scr.fit(Path.of("model.toml")).seed(1).minEss(1000).run();
 *     double abundance = result.estimate("N").mean();
 * }
 * }</pre>
 *
 * <p>It is immutable, prints nothing and keeps no static state, so any number of threads may fit with it at once.
 *
 * @since 0.1.0
 */
public final class Scr implements AutoCloseable {
    private final Registry registry;

    private Scr(Registry registry) {
        this.registry = registry;
    }

    /**
     * Loads the plugins on the class path or module path.
     *
     * @param extensions further extensions, such as the program's own detection function
     */
    public static Scr create(Extension... extensions) {
        return create(List.of(), extensions);
    }

    /**
     * Loads outside plugins as well. A broken one stops only the models that need it.
     *
     * @param plugins plugin jars, and folders of them
     * @param extensions further extensions
     */
    public static Scr create(List<Path> plugins, Extension... extensions) {
        return new Scr(Registry.load(plugins, List.of(extensions)));
    }

    /** Returns the version of scr. */
    public static String version() {
        return Registry.VERSION;
    }

    /** Returns the jar, cause and remedy of each plugin that failed to load. */
    public List<Problem> pluginFailures() {
        return registry.failures();
    }

    /** Prepares a fit of a model file. */
    public Fit fit(Path modelFile) {
        return fit(() -> TomlReader.source(modelFile));
    }

    /**
     * Prepares a fit of a model given as text.
     *
     * @param model the content of a model file
     * @param tables tables that stand in for the files of these names; other paths are taken from the working folder
     */
    public Fit fit(String model, Map<String, Table> tables) {
        Map<String, Table> given = Map.copyOf(tables);
        return fit(() -> source(model, given));
    }

    /**
     * Prepares a fit of simulated data, with the model that they were drawn from.
     *
     * @since 0.2.0
     */
    public Fit fit(SimulatedData simulated) {
        return fit(simulated::forFitting);
    }

    private static ModelSource source(String model, Map<String, Table> tables) {
        return ModelSource.of(TomlReader.parse(model, "model"), Path.of(""), tables);
    }

    private Fit fit(Supplier<ModelSource> source) {
        return new Fit((settings, monitor, folder, replace) -> folder == null
                ? new Fitter(registry, monitor).inMemory(source.get(), settings, Fitter.STATES)
                : new Fitter(registry, monitor).into(source.get(), settings, folder, replace));
    }

    /** Prepares to continue or lengthen the run in a folder. Its seed, chains, warm-up and thinning cannot change. */
    public Fit resume(Path folder) {
        return new Fit((settings, monitor, other, replace) -> {
            if (other != null && !other.equals(folder)) {
                throw new IllegalStateException("A resumed run stays in its own folder.");
            }
            return new Fitter(registry, monitor).resume(folder, settings);
        });
    }

    /** Reopens the finished run in a folder. */
    public Result open(Path folder) {
        return Run.open(folder, registry);
    }

    /**
     * Reads a model file and its data, and shows that a chain can start on them, without sampling.
     *
     * @since 0.2.0
     */
    public ModelDescription check(Path modelFile) {
        return check(TomlReader.source(modelFile));
    }

    /**
     * Checks a model given as to {@link #fit(String, Map)}.
     *
     * @since 0.2.0
     */
    public ModelDescription check(String model, Map<String, Table> tables) {
        return check(source(model, tables));
    }

    private ModelDescription check(ModelSource source) {
        return PluginBlame.guard(
                registry,
                () -> new ModelDescription(LoadedModel.of(source, registry).check()));
    }

    /**
     * Draws data in memory from a model file's {@code [truth]}. The same seed gives the same data.
     *
     * @since 0.2.0
     */
    public SimulatedData simulate(Path modelFile, long seed) {
        return simulate(TomlReader.source(modelFile), seed);
    }

    /**
     * Draws data from a model given as to {@link #fit(String, Map)}.
     *
     * @since 0.2.0
     */
    public SimulatedData simulate(String model, Map<String, Table> tables, long seed) {
        return simulate(source(model, tables), seed);
    }

    private SimulatedData simulate(ModelSource source, long seed) {
        return PluginBlame.guard(registry, () -> workspace().simulator(source).draw(new SplittableRandom(seed)));
    }

    /**
     * Prepares an {@link Analysis}, such as a forecast from one fit or a comparison of several.
     *
     * <pre>{@code
     * Table future = scr.analysis(name, result).with("sessions", 10).run().table("summary");
     * }</pre>
     *
     * @since 0.2.0
     */
    public AnalysisRequest analysis(String name, Result... fits) {
        return new AnalysisRequest(
                new PluginWorkspace(registry),
                name,
                Stream.of(fits).map(Result::fitted).toList());
    }

    /**
     * Returns what analyses are lent: the extensions by point, and the means to simulate and fit in memory.
     *
     * @since 0.2.0
     */
    public Workspace workspace() {
        return new PluginWorkspace(registry);
    }

    /**
     * Returns every plugin, failed ones included.
     *
     * @since 0.2.0
     */
    public List<LoadedPlugin> plugins() {
        return registry.plugins().stream().map(LoadedPlugin::new).toList();
    }

    /** Closes the jars of outside plugins. Their models' results should be read first. */
    @Override
    public void close() {
        registry.close();
    }
}
