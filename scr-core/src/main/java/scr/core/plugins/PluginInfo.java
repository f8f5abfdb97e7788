package scr.core.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.data.Problem;

/**
 * One plugin, as far as it got.
 *
 * @param id the id in its manifest, or the jar's name if that could not be read
 * @param version the version in its manifest, or {@code "0"} if unknown
 * @param source its jar or class folder; null if it has none
 * @param outside whether it was loaded from a jar outside the program
 * @param bundled whether it is one of scr's own
 * @param state the last stage of the life cycle that it reached
 * @param requires the ids of the plugins that it needs
 * @param extensions what it offers; empty unless it is active
 * @param replaced what it would offer, had another plugin not taken the name
 * @param failure the jar, cause and remedy; null unless it failed
 */
public record PluginInfo(
        String id,
        String version,
        @Nullable Path source,
        boolean outside,
        boolean bundled,
        State state,
        List<String> requires,
        List<Extension> extensions,
        List<Extension> replaced,
        @Nullable Problem failure) {
    /** The life cycle of a plugin. */
    public enum State {
        /** Its manifest has been read. */
        INSTALLED,
        /** The API and the plugins that it needs are present, in versions that it accepts. No code has run. */
        RESOLVED,
        /** Its extensions can be used. */
        ACTIVE,
        /** It cannot be used. */
        FAILED
    }

    /** Returns the SHA-256 of the jar in hexadecimal, or nothing if the plugin is not in a jar. */
    public Optional<String> sha256() {
        return JarHashes.ofBytes(source);
    }

    /** Returns a hash of what the jar holds, which building the same sources again leaves as it is. */
    public Optional<String> contentHash() {
        return JarHashes.ofContent(source);
    }

    /** Returns the id and version, with the jar of an outside plugin: what a message calls this plugin. */
    @Override
    public String toString() {
        return "'" + id + "'" + (version.equals("0") ? "" : " " + version) + (outside ? " (" + source + ")" : "");
    }
}
