package scr.api.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import scr.api.Extension;

/**
 * The extension point for what is worked out from every fit without being asked for: maps, checks of fit and the like.
 * {@link Result} returns those of the types that it names, and {@link FittedModel#summary} any.
 *
 * @param <T> what it yields
 * @since 0.2.0
 */
public interface Summary<T> extends Extension {
    /** Returns the type of what it yields. If several yield one type, their lists are joined. */
    Class<T> type();

    /** Works the summary out. The effort may depend on {@link FittedModel#sweeps}, never on the clock. */
    List<T> summarise(FittedModel fit);

    /** Returns every name that it owns directly inside a run's folder, as {@link Output#files} does. */
    default List<String> files() {
        return List.of();
    }

    /**
     * Returns the files that it wrote in a stored run's folder, as paths from there, and none of a user's that lie
     * among them. A new fit into that folder deletes these, and any folder among its {@link #files} that is then empty.
     *
     * @param metadata the content of that run's {@code run.json}
     */
    default List<String> written(Path folder, Map<String, Object> metadata) throws IOException {
        return files();
    }

    /**
     * Brings its files up to date before any {@link Output} runs, and returns those that it wrote. A failure is a
     * warning.
     */
    default List<String> write(FittedModel fit, Path folder) throws IOException {
        return List.of();
    }
}
