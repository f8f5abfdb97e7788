package scr.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.core.plugins.Registry;

/** {@code scr plugins}. */
@Command(
        name = "plugins",
        description = "Lists, describes, installs, removes and scaffolds plugins.",
        footer = "%nA plugin is a program and runs with your rights. Install only what you trust.")
final class PluginsCommand extends Subcommand {
    @Override
    public Integer call() {
        return list(new PluginOptions());
    }

    @Command(name = "list", description = "Lists each plugin's state, version and extensions (the default).")
    int list(@Mixin PluginOptions more) {
        try (Registry registry = load(more)) {
            new PluginListing(registry, out()).list();
        }
        return Exit.DONE;
    }

    @Command(name = "describe", description = "Shows the keys and parameters of an extension, or of a plugin's.")
    int describe(
            @Parameters(paramLabel = "NAME", description = "An extension's name or a plugin's id.") String name,
            @Mixin PluginOptions more) {
        try (Registry registry = load(more)) {
            new PluginListing(registry, out()).describe(name);
        }
        return Exit.DONE;
    }

    @Command(name = "install", description = "Checks plugin jars, and copies them to your plugin folder.")
    int install(
            @Parameters(paramLabel = "JAR", arity = "1..*", description = "The plugins' jars.") List<Path> jars,
            @Option(names = "--replace", description = "Replace an installed plugin that has the same id.")
                    boolean replace)
            throws IOException {
        folder().install(jars, replace);
        return Exit.DONE;
    }

    @Command(name = "remove", description = "Deletes a plugin from your plugin folder.")
    int remove(@Parameters(paramLabel = "ID", description = "The id that 'scr plugins' shows.") String id)
            throws IOException {
        folder().remove(id);
        return Exit.DONE;
    }

    @Command(
            name = "new",
            description = "Writes a Maven project for a new plugin, with a detection function and tests.")
    int scaffold(
            @Parameters(paramLabel = "ID", description = "The plugin's id, such as my-shape.") String id,
            @Option(names = "--out", paramLabel = "DIR", description = "The new folder. Default: the id.") @Nullable
                    Path target)
            throws IOException {
        Path home = PluginOptions.home()
                .orElseThrow(() -> InputException.at(
                        Location.of("scr"), "The template was not found.", "Start scr with its launcher, bin/scr."));
        Path folder = new PluginScaffold(home.resolve("template"), home.resolve("maven")).write(id, target);
        out().printf("Wrote %s. Next:%n  cd \"%1$s\"%n  mvn verify%n  scr plugins install target/%s.jar%n", folder, id);
        return Exit.DONE;
    }

    private Registry load(PluginOptions more) {
        return Registry.load(plugins().and(more).paths(null), List.of());
    }

    private PluginFolder folder() {
        Path own = PluginOptions.userFolder();
        List<Path> others =
                plugins().paths(null).stream().filter(path -> !path.equals(own)).toList();
        return new PluginFolder(own, others, out(), err());
    }
}
