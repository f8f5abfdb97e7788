package scr.api.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
     * Brings its files up to date before any {@link Output} runs, and returns those that it wrote. A failure is a
     * warning.
     */
    default List<String> write(FittedModel fit, Path folder) throws IOException {
        return List.of();
    }
}
