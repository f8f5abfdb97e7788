package scr.core.run;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.core.plugins.JarHashes;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;
import scr.support.io.Sha256;

/**
 * The plugins that a run used, as {@code run.json} lists them. Any release or build of scr's own may continue it.
 * Anyone else's must be as it was, since nothing promises that a changed one states the same model.
 */
record UsedPlugins(List<Entry> entries, Location run) {
    /**
     * One plugin.
     *
     * @param bundled whether it was one of scr's own; release 0.1.0 did not say
     * @param content the hash of what its jar held; empty if it is bundled, or from that release
     */
    record Entry(
            String id,
            String version,
            String sha256,
            @Nullable Boolean bundled,
            String content) {
        static Entry of(PluginInfo plugin) {
            return new Entry(
                    plugin.id(),
                    plugin.version(),
                    plugin.sha256().orElse(""),
                    plugin.bundled(),
                    plugin.bundled() ? "" : plugin.contentHash().orElse(""));
        }
    }

    /** Returns what tells this build from any whose samplers might keep their tuning differently. */
    String build() {
        String jars = entries.stream()
                .map(each -> each.id() + " " + (each.content().isEmpty() ? each.sha256() : each.content()))
                .collect(Collectors.joining(
                        " ",
                        Registry.VERSION + " ",
                        " " + JarHashes.ofJarWith(Sha256.class).orElse("")));
        return HexFormat.of().formatHex(Sha256.start().digest(jars.getBytes(StandardCharsets.UTF_8)));
    }

    /** Refuses unless each outside plugin that the run used is there and just as it was. */
    void checkUnchanged(List<PluginInfo> present) {
        for (Entry used : entries) {
            List<PluginInfo> named =
                    present.stream().filter(each -> each.id().equals(used.id())).toList();
            if (Objects.requireNonNullElse(
                    used.bundled(), !named.isEmpty() && named.stream().allMatch(PluginInfo::bundled))) {
                continue;
            }
            String plugin = "The plugin '" + used.id() + "' " + used.version();
            Entry now = Entry.of(named.stream()
                    .filter(each -> !each.bundled() && each.failure() == null)
                    .findFirst()
                    .orElseThrow(() -> changed(plugin + " is not loaded")));
            if (!now.version().equals(used.version())) {
                throw changed(plugin + " has changed to version " + now.version());
            }
            if (!now.sha256().equals(used.sha256())
                    && (used.content().isEmpty() || !now.content().equals(used.content()))) {
                throw changed(plugin + " has changed: its jar differs from the one that began this run");
            }
        }
    }

    /** Refuses if the model now uses an outside plugin that it did not. */
    void checkNoneAdded(List<PluginInfo> used) {
        for (PluginInfo plugin : used) {
            if (!plugin.bundled()
                    && entries.stream()
                            .noneMatch(each -> each.id().equals(plugin.id()) && !Boolean.TRUE.equals(each.bundled()))) {
                throw changed("The plugin " + plugin + " was added since this run began, and would change it");
            }
        }
    }

    private InputException changed(String what) {
        return InputException.at(
                run,
                what + ", so the run cannot be continued.",
                "Use the same plugins (see --plugins), or start a new fit.");
    }
}
