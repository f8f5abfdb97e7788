package scr.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import scr.core.compose.Composition;
import scr.core.plugins.Registry;
import scr.core.run.PluginFailure;
import scr.core.run.Recipe;
import scr.core.run.Source;

/** {@code scr check}. */
@Command(name = "check", description = "Reads a model and its data, and describes them without sampling.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    private Path model;

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Source source = Source.ofFile(model);
        try (Registry registry = plugins.load(model, err)) {
            Composition composition = PluginFailure.guard(
                    registry, () -> Recipe.of(source, registry).check());
            section(out, "Data", composition.data());
            section(out, "Model", composition.sentences());
            section(out, "Priors", composition.priors());
            composition.warnings().forEach(warning -> err.println("warning: " + warning));
            int count = composition.warnings().size();
            out.println("The model can be fitted"
                    + (count == 0 ? "." : ", but see the warning" + (count == 1 ? "." : "s.")));
        }
        return Exit.DONE;
    }

    private static void section(PrintWriter out, String title, List<String> lines) {
        out.println(title);
        lines.forEach(line -> out.println("  " + line));
        out.println();
    }
}
