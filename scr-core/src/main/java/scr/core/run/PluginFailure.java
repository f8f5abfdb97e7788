package scr.core.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import scr.api.data.InputException;
import scr.core.engine.PluginFault;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

/** A plugin threw an exception or gave an impossible number. The message names the plugin. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private PluginFailure(PluginInfo plugin, String what, Throwable cause) {
        super("The plugin " + plugin + " failed: " + what, cause);
    }

    /** Returns the innermost calls of the exception that the plugin threw; nothing if it gave a wrong number. */
    public List<StackTraceElement> frames() {
        Throwable cause = getCause();
        return cause == null || cause instanceof PluginFault
                ? List.of()
                : Arrays.stream(cause.getStackTrace()).limit(6).toList();
    }

    /** Work that calls plugins. */
    @FunctionalInterface
    public interface Work<T> {
        /** Does the work. */
        T call() throws IOException;
    }

    /** Does some work, and names the plugin at fault if one fails in it. */
    public static <T> T guard(Registry registry, Work<T> work) throws IOException {
        try {
            return work.call();
        } catch (InputException | PluginFailure e) {
            throw e;
        } catch (PluginFault e) {
            throw new PluginFailure(
                    registry.owner(e.culprit()).orElseThrow(() -> e), String.valueOf(e.getMessage()), e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Optional<PluginInfo> plugin = registry.blame(e);
            if (plugin.isEmpty()) {
                throw e;
            }
            throw new PluginFailure(plugin.get(), e.toString(), e);
        }
    }
}
