package scr.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problem;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

/**
 * A folder of outside plugins, into which jars are installed.
 *
 * @since 0.2.0
 */
public final class PluginFolder {
    private final Path folder;
    private final List<Path> others;

    /**
     * Refers to a folder, which need not exist yet.
     *
     * @param others the other jars and folders that are loaded with it
     */
    public PluginFolder(Path folder, List<Path> others) {
        this.folder = folder;
        this.others = List.copyOf(others);
    }

    /** Returns what the manifests of its jars say. No code is loaded. */
    public List<LoadedPlugin> list() {
        return installed().stream().map(LoadedPlugin::new).toList();
    }

    /**
     * Installs all the jars and returns them as installed, or none if one would fail or would make another plugin fail.
     */
    public List<LoadedPlugin> install(List<Path> jars, boolean replace) throws IOException {
        List<PluginInfo> arriving = jars.stream().map(PluginFolder::read).toList();
        List<Path> leaving = new ArrayList<>();
        for (PluginInfo plugin : arriving) {
            for (PluginInfo old : installed()) {
                if (old.id().equals(plugin.id()) || jar(old).equals(target(plugin))) {
                    if (!replace && Files.mismatch(jar(old), jar(plugin)) >= 0) {
                        throw InputException.at(
                                Location.of(jar(plugin).toString()),
                                "The plugin " + old + " is already installed.",
                                "Add --replace to put this jar in its place.");
                    }
                    leaving.add(jar(old));
                }
            }
        }
        List<Problem> problems = newFailures(jars, leaving);
        if (!problems.isEmpty()) {

            throw new InputException(problems);
        }
        Files.createDirectories(folder);
        for (PluginInfo plugin : arriving) {
            // A run that is using the old jar keeps it, and none sees half of the new one.
            Path partial = folder.resolve("." + plugin.id() + ".part");
            Files.copy(jar(plugin), partial, StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, target(plugin), StandardCopyOption.ATOMIC_MOVE);
            leaving.removeIf(target(plugin)::equals);
        }
        for (Path old : leaving) {
            Files.deleteIfExists(old);
        }
        return arriving.stream()
                .map(plugin -> new LoadedPlugin(read(target(plugin))))
                .toList();
    }

    /**
     * Deletes a plugin, and returns its jars. No code is loaded, so that one which cannot start can always be removed.
     */
    public List<LoadedPlugin> remove(String id) throws IOException {
        List<PluginInfo> installed = installed();
        List<PluginInfo> leaving =
                installed.stream().filter(plugin -> plugin.id().equals(id)).toList();
        if (leaving.isEmpty()) {
            List<String> ids = installed.stream().map(PluginInfo::id).toList();
            throw InputException.at(
                    Location.of(folder.toString()),
                    "No plugin '" + id + "' is installed here.",
                    "Only plugins in this folder can be removed. "
                            + (ids.isEmpty() ? "It holds none." : Names.suggest(id, ids)));
        }
        for (PluginInfo plugin : leaving) {
            Files.delete(jar(plugin));
        }
        return leaving.stream().map(LoadedPlugin::new).toList();
    }

    /** Starts the plugins as they would be afterwards, and returns the failures that were not there before. */
    private List<Problem> newFailures(List<Path> arriving, List<Path> leaving) {
        List<Path> paths = new ArrayList<>(others);
        installed().forEach(plugin -> paths.add(jar(plugin)));
        Set<Location> known = failures(paths).stream().map(Problem::location).collect(Collectors.toSet());
        paths.removeAll(leaving);
        paths.addAll(0, arriving);
        return failures(paths).stream()
                .filter(problem -> !known.contains(problem.location()))
                .toList();
    }

    private static List<Problem> failures(List<Path> paths) {
        try (Registry registry = Registry.load(paths, List.of())) {
            return registry.failures();
        }
    }

    private static PluginInfo read(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw InputException.at(
                    Location.of(jar.toString()), "There is no such file.", "Give the path of a plugin's jar.");
        }
        PluginInfo plugin = Registry.installed(jar).get(0);
        if (plugin.failure() != null) {
            throw new InputException(List.of(plugin.failure()));
        }
        return plugin;
    }

    private List<PluginInfo> installed() {
        return Files.isDirectory(folder) ? Registry.installed(folder) : List.of();
    }

    private Path target(PluginInfo plugin) {
        return folder.resolve(plugin.id() + ".jar");
    }

    private static Path jar(PluginInfo plugin) {
        return Objects.requireNonNull(plugin.source());
    }
}
