package scr.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import scr.core.Scr;

/** The options that say where outside plugins are. Every command that reads a model or a run mixes them in. */
final class PluginOptions {
    /** Puts these after a command's own options in its help. */
    private static final int LAST = 1;

    @Option(
            names = "--plugins",
            order = LAST,
            paramLabel = "PATH",
            description = "Also load this plugin jar, or this folder of jars. May be repeated.")
    private List<Path> given = new ArrayList<>();

    @Option(
            names = "--local-plugins",
            order = LAST,
            description = "Also load the folder 'plugins' beside the model file. Plugins are programs: "
                    + "use this only if you trust whoever wrote them.")
    private boolean local;

    /**
     * Returns the jars and folders to load: the distribution's, the user's, the model's if asked for, and those given.
     *
     * @param model the model or study file, or a run's folder; null stands for the working folder
     */
    List<Path> paths(@Nullable Path model) {
        List<Path> paths = new ArrayList<>();
        home().ifPresent(home -> paths.add(home.resolve("plugins")));
        paths.add(userFolder());
        paths.removeIf(folder -> !Files.isDirectory(folder));
        if (local) {
            Path folder = model == null ? Path.of("") : model;
            paths.add(Files.isDirectory(folder) ? folder.resolve("plugins") : folder.resolveSibling("plugins"));
        }
        paths.addAll(given);
        return paths;
    }

    /** Loads the plugins, and warns of each that fails. */
    Scr load(@Nullable Path model, PrintWriter err) {
        Scr scr = Scr.create(paths(model));
        scr.pluginFailures().forEach(failure -> err.println("warning: " + failure));
        return scr;
    }

    /** Adds the options that were given after a subcommand's name. */
    PluginOptions and(PluginOptions more) {
        given.addAll(more.given);
        local |= more.local;
        return this;
    }

    /** Returns the distribution's folder, which the launcher names. */
    static Optional<Path> home() {
        return Optional.ofNullable(System.getProperty("scr.home")).map(Path::of);
    }

    /** Returns where {@code scr plugins install} puts jars. */
    static Path userFolder() {
        String chosen = System.getProperty("scr.plugin.dir", System.getenv("SCR_PLUGIN_DIR"));
        return chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".scr", "plugins")
                : Path.of(chosen);
    }
}
