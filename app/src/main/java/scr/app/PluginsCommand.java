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
import scr.core.AnalysisRequest;
import scr.core.PluginFolder;
import scr.core.Scr;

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
        try (Scr scr = load(more)) {
            new PluginListing(scr, out()).list();
        }
        return Exit.DONE;
    }

    @Command(name = "describe", description = "Shows the keys and parameters of an extension, or of a plugin's.")
    int describe(
            @Parameters(paramLabel = "NAME", description = "An extension's name or a plugin's id.") String name,
            @Mixin PluginOptions more) {
        try (Scr scr = load(more)) {
            new PluginListing(scr, out()).describe(name);
        }
        return Exit.DONE;
    }

    @Command(name = "install", description = "Checks plugin jars, and copies them to your plugin folder.")
    int install(
            @Parameters(paramLabel = "JAR", arity = "1..*", description = "The plugins' jars.") List<Path> jars,
            @Option(names = "--replace", description = "Replace an installed plugin that has the same id.")
                    boolean replace)
            throws IOException {
        try {
            folder().install(jars, replace)
                    .forEach(plugin -> out().println("Installed '" + plugin.id() + "' " + plugin.version() + " as "
                            + plugin.jar().orElseThrow() + "."));
        } catch (InputException e) {
            err().println("Nothing was installed, because of this:");
            throw e;
        }
        return Exit.DONE;
    }

    @Command(name = "remove", description = "Deletes a plugin from your plugin folder.")
    int remove(@Parameters(paramLabel = "ID", description = "The id that 'scr plugins' shows.") String id)
            throws IOException {
        PluginFolder folder = folder();
        folder.remove(id).forEach(plugin -> out().println("Removed " + plugin + "."));
        folder.list().stream()
                .filter(plugin -> plugin.requires().contains(id))
                .forEach(plugin -> warn(
                        "The plugin " + plugin + " needs '" + id + "', and will fail until that is installed again."));
        return Exit.DONE;
    }

    @Command(
            name = "new",
            description = "Writes a Maven project for a new plugin, with a detection function and tests.")
    int scaffold(
            @Parameters(paramLabel = "ID", description = "The plugin's id, such as my-shape.") String id,
            @Option(names = "--out", paramLabel = "DIR", description = "The new folder. Default: the id.") @Nullable
                    Path target) {
        Path home = PluginOptions.home()
                .orElseThrow(() -> InputException.at(
                        Location.of("scr"), "The template was not found.", "Start scr with its launcher, bin/scr."));
        try (Scr scr = Scr.create()) {
            AnalysisRequest request = scr.analysis("new-plugin").with("id", id).with("distribution", home);
            return run(target == null ? request : request.with("out", target));
        }
    }

    private Scr load(PluginOptions more) {
        return Scr.create(plugins().and(more).paths(null));
    }

    private PluginFolder folder() {
        Path own = PluginOptions.userFolder();
        List<Path> others =
                plugins().paths(null).stream().filter(path -> !path.equals(own)).toList();
        return new PluginFolder(own, others);
    }
}
