package scr.api.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import scr.api.Extension;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;

/**
 * The loaded plugins, and the means to simulate and fit models with them in memory. Threads may share it.
 *
 * @since 0.2.0
 */
public interface Workspace {
    /** Returns the version of scr. */
    String version();

    /** Returns the extensions of a point. */
    <E extends Extension> List<E> extensions(Class<E> point);

    /**
     * Returns the extension that a user named at some place; an {@link InputException} with the nearest name if none.
     */
    <E extends Extension> E extension(Class<E> point, String name, Location where);

    /**
     * Returns the id, version and a hash of the content of each outside plugin that can affect a model's draws. Bundled
     * plugins are left out, so the list stays the same from one release of scr to the next.
     */
    List<String> outsidePlugins(ModelState model);

    /** Reads a TOML file. */
    Document read(Path file);

    /** Returns typed access to the table at a path of keys in a document, after refusing any key but the valid ones. */
    Settings settings(Document document, List<String> valid, String... path);

    /** Returns the seed under a model's {@code [sampling]}, or else a random one. */
    long seed(Document model);

    /** Reads a model's design, from which any number of data sets can then be drawn. */
    Simulator simulator(ModelSource model);

    /** Composes a model for fitting, which shows any fault in its input. Nobody is alive in it. */
    ModelState compose(ModelSource model);

    /**
     * Fits a model on one thread, for as long as its {@code [sampling]} table says.
     *
     * @param states the most posterior states to keep
     * @throws java.util.concurrent.CancellationException once {@code cancelled} holds
     */
    FittedModel fit(ModelSource model, long seed, int states, BooleanSupplier cancelled);

    /** Runs another analysis, with options as strings, numbers, booleans, paths, lists and maps. */
    Findings analyse(String analysis, List<FittedModel> fits, Map<String, ?> options);
}
