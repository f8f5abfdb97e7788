package scr.app;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import scr.core.ModelDescription;
import scr.core.Scr;

/** {@code scr check}. */
@Command(name = "check", description = "Reads a model and its data, and describes them without sampling.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    private Path model;

    @Override
    public Integer call() {
        try (Scr scr = loadPlugins(model)) {
            ModelDescription description = scr.check(model);
            section("Data", description.data());
            section("Model", description.model());
            section("Priors", description.priors());
            if (!description.sampling().isEmpty()) {
                section("Sampling", description.sampling());
            }
            description.warnings().forEach(this::warn);
            int count = description.warnings().size();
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
