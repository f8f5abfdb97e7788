package scr.core.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.core.engine.PluginFault;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

/** A plugin threw an exception or gave an impossible number. The message names the plugin. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private PluginFailure(PluginInfo plugin, String what, Throwable cause) {
        this("The plugin " + plugin + " failed: " + what, cause);
    }

    private PluginFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Returns the failure for an impossible number. A bundled part that reports one has most likely been handed it, by
     * a detection function or a term, so any outside plugins that the model uses are named first.
     */
    static RuntimeException of(PluginFault fault, Registry registry, List<Extension> used) {
        Optional<PluginInfo> reporter = registry.owner(fault.culprit());
        List<String> strangers = used.stream()
                .flatMap(extension -> registry.owner(extension).filter(PluginFailure::isStranger).stream()
                        .map(plugin -> "'" + extension.name() + "' of the plugin " + plugin))
                .toList();
        if (!strangers.isEmpty() && reporter.filter(PluginFailure::isStranger).isEmpty()) {
            return new PluginFailure(
                    "An impossible number most likely came from " + String.join(" or ", strangers) + ": with it, "
                            + fault.getMessage() + ".",
                    fault);
        }
        return reporter.isEmpty() ? fault : new PluginFailure(reporter.get(), fault.getMessage() + ".", fault);
    }

    private static boolean isStranger(PluginInfo plugin) {
        return plugin.outside() || plugin.source() == null;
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
            throw of(e, registry, List.of());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Optional<PluginInfo> plugin = registry.blame(e);
            if (plugin.isEmpty()) {
                throw e;
            }
            throw new PluginFailure(plugin.get(), e.toString(), e);
        }
    }
}
