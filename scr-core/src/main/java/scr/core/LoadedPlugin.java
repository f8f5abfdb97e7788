package scr.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import scr.api.Extension;
import scr.api.data.Problem;
import scr.core.plugins.ExtensionPoints;
import scr.core.plugins.PluginInfo;

/**
 * One plugin, as far as it got.
 *
 * @since 0.2.0
 */
public final class LoadedPlugin {
    private final PluginInfo info;

    LoadedPlugin(PluginInfo info) {
        this.info = info;
    }

    /** Returns what kind of thing an extension is, in words such as {@code detection function}. */
    public static String kindOf(Extension extension) {
        return ExtensionPoints.roles(extension).stream()
                .map(ExtensionPoints::words)
                .collect(Collectors.joining(" and "));
    }

    /** Returns the id in its manifest, or the jar's name if that could not be read. */
    public String id() {
        return info.id();
    }

    /** Returns the version in its manifest, or {@code 0} if it is unknown. */
    public String version() {
        return info.version();
    }

    /** Returns its jar, unless it is on the program's own class path or module path. */
    public Optional<Path> jar() {
        return Optional.ofNullable(info.source()).filter(source -> info.outside());
    }

    /** Returns the ids of the plugins that it needs. */
    public List<String> requires() {
        return info.requires();
    }

    /** Returns what it offers; nothing if it failed or was not started. */
    public List<Extension> extensions() {
        return info.extensions();
    }

    /** Returns the extensions of a bundled plugin whose places another plugin has taken. */
    public List<Extension> replaced() {
        return info.replaced();
    }

    /** Returns the jar, cause and remedy, if it failed. */
    public Optional<Problem> failure() {
        return Optional.ofNullable(info.failure());
    }

    /** Returns what a message calls this plugin. */
    @Override
    public String toString() {
        return info.toString();
    }
}
