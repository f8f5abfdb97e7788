package scr.core.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.Plugin;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.core.plugins.PluginInfo.State;

/** A plugin on its way through the life cycle. */
final class Candidate {
    final PluginManifest manifest;
    final @Nullable Path source;
    final boolean outside;

    /** The providers of a plugin that is part of the program. An outside plugin's come from its layer. */
    final List<Supplier<? extends Plugin>> providers = new ArrayList<>();

    /** Prefixes of the names of this plugin's classes, by which a stack trace is traced to it. */
    final List<String> prefixes = new ArrayList<>();

    /** Whether it is one of scr's own, as against anyone else's on the class path or in an outside jar. */
    boolean bundled;

    State state = State.INSTALLED;
    List<Extension> extensions = List.of();

    List<Extension> replaced = List.of();

    @Nullable
    Module module;

    private @Nullable Problem failure;

    Candidate(PluginManifest manifest, @Nullable Path source, boolean outside) {
        this.manifest = manifest;
        this.source = source;
        this.outside = outside;
    }

    String id() {
        return manifest.id();
    }

    /** Returns the jar, or failing that the id. */
    String origin() {
        return source == null ? id() : source.toString();
    }

    /** Records the first cause of failure. */
    Candidate fail(BrokenPlugin broken) {
        if (state != State.FAILED) {
            state = State.FAILED;
            extensions = List.of();
            failure = new Problem(Location.of(origin()), broken.reason(), broken.remedy());
        }
        return this;
    }

    PluginInfo info() {
        List<String> requires = List.copyOf(manifest.requires().keySet());
        return new PluginInfo(
                id(), manifest.version(), source, outside, bundled, state, requires, extensions, replaced, failure);
    }
}
