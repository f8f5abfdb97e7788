package scr.core.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import scr.api.Extension;
import scr.api.PluginException;
import scr.api.data.InputException;
import scr.core.engine.PluginFault;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

/** Turns what a plugin threw, or an impossible number that it gave, into a {@link PluginException} that names it. */
public final class PluginBlame {
    private PluginBlame() {}

    /** Work that calls plugins. */
    @FunctionalInterface
    public interface Work<T> {
        /** Does the work. */
        T call() throws IOException;
    }

    /** Does some work, and names the plugin at fault if one fails in it. An {@link IOException} becomes unchecked. */
    public static <T> T guard(Registry registry, Work<T> work) {
        try {
            return work.call();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        } catch (InputException | PluginException | CancellationException e) {
            throw e;
        } catch (PluginFault e) {
            throw of(e, registry, List.of());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            // A bundled plugin that cannot write a file is not at fault.
            Optional<PluginInfo> plugin =
                    registry.blame(e).filter(each -> !(each.bundled() && e instanceof UncheckedIOException));
            if (plugin.isEmpty()) {
                throw e;
            }
            throw new PluginException("The plugin " + plugin.get() + " failed: " + e, e);
        }
    }

    /** Returns the failure for an impossible number that a part gave. */
    static RuntimeException of(PluginFault fault, Registry registry, List<Extension> used) {
        Optional<PluginInfo> reporter = registry.owner(fault.culprit());
        return suspects(fault, reporter, registry, used)
                .orElseGet(() -> reporter.isEmpty()
                        ? fault
                        : new PluginException(
                                "The plugin " + reporter.get() + " failed: " + fault.getMessage() + ".", null));
    }

    /** Returns the failure for an impossible number that a part met, and threw an exception for. */
    static RuntimeException of(ArithmeticException thrown, Registry registry, List<Extension> used) {
        return suspects(thrown, registry.blame(thrown), registry, used).orElse(thrown);
    }

    /**
     * A bundled part that reports an impossible number has most likely been handed it, by a detection function or a
     * term, so any other plugins that the model uses are named first.
     */
    private static Optional<RuntimeException> suspects(
            RuntimeException fault, Optional<PluginInfo> reporter, Registry registry, List<Extension> used) {
        List<String> others = used.stream()
                .flatMap(extension -> registry.owner(extension).filter(plugin -> !plugin.bundled()).stream()
                        .map(plugin -> "'" + extension.name() + "' of the plugin " + plugin))
                .toList();
        if (others.isEmpty() || !reporter.map(PluginInfo::bundled).orElse(true)) {
            return Optional.empty();
        }
        return Optional.of(new PluginException(
                "An impossible number most likely came from " + String.join(" or ", others) + ": with it, "
                        + fault.getMessage() + ".",
                null));
    }
}
