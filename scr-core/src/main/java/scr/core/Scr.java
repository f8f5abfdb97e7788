package scr.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import scr.api.Extension;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.api.result.Result;
import scr.core.plugins.Registry;
import scr.core.run.Fitter;
import scr.core.run.ModelSource;
import scr.core.run.Run;
import scr.core.spec.Document;

/**
 * A set of plugins, with which to fit models.
 *
 * <pre>{@code
 * try (Scr scr = Scr.create()) {
 *     Result result = scr.fit(Path.of("model.toml")).seed(1).minEss(1000).run();
 *     double abundance = result.estimate("N").mean();
 * }
 * }</pre>
 *
 * <p>It is immutable, prints nothing and keeps no static state, so any number of threads may fit with it at once.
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
        return fit(() -> ModelSource.ofFile(modelFile));
    }

    /**
     * Prepares a fit of a model given as text.
     *
     * @param model the content of a model file
     * @param tables tables that stand in for the files of these names; other paths are taken from the working folder
     */
    public Fit fit(String model, Map<String, Table> tables) {
        Map<String, Table> given = Map.copyOf(tables);
        return fit(() -> ModelSource.of(Document.parse(model, "model"), Path.of(""), given));
    }

    private Fit fit(Supplier<ModelSource> source) {
        return new Fit((settings, monitor, folder) -> folder == null
                ? new Fitter(registry, monitor).inMemory(source.get(), settings, Fitter.STATES)
                : new Fitter(registry, monitor).into(source.get(), settings, folder, false));
    }

    /** Prepares to continue or lengthen the run in a folder. Its seed, chains, warm-up and thinning cannot change. */
    public Fit resume(Path folder) {
        return new Fit((settings, monitor, other) -> {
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

    /** Closes the jars of outside plugins. Their models' results should be read first. */
    @Override
    public void close() {
        registry.close();
    }
}
