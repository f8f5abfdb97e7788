package scr.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import scr.core.compose.Composition;
import scr.core.plugins.Registry;
import scr.core.run.LoadedModel;
import scr.core.run.ModelSource;
import scr.core.run.PluginFailure;

/** {@code scr check}. */
@Command(name = "check", description = "Reads a model and its data, and describes them without sampling.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    private Path model;

    @Override
    public Integer call() throws IOException {
        ModelSource source = ModelSource.ofFile(model);
        try (Registry registry = loadPlugins(model)) {
            Composition composition = PluginFailure.guard(
                    registry, () -> LoadedModel.of(source, registry).check());
            section("Data", composition.data());
            section("Model", composition.sentences());
            section("Priors", composition.priors());
            composition.warnings().forEach(this::warn);
            int count = composition.warnings().size();
            out().println("The model can be fitted"
                    + (count == 0 ? "." : ", but see the warning" + (count == 1 ? "." : "s.")));
        }
        return Exit.DONE;
    }

    private void section(String title, List<String> lines) {
        out().println(title);
        lines.forEach(line -> out().println("  " + line));
        out().println();
    }
}
