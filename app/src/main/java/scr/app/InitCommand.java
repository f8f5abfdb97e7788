package scr.app;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.core.Scr;

/** {@code scr init}. */
@Command(name = "init", description = "Writes a commented starter model, model.toml, for the tables in a folder.")
final class InitCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The folder; the current one by default.")
    private Path folder = Path.of(".");

    @Option(
            names = "--population",
            paramLabel = "TYPE",
            description = "Such as closed-poisson or open-poisson (default: closed).")
    private String population = "closed";

    @Option(names = "--force", description = "Replace an existing model.toml.")
    private boolean overwrite;

    @Override
    public Integer call() {
        try (Scr scr = Scr.create(plugins().paths(folder))) {
            return run(scr.analysis("init")
                    .with("folder", folder)
                    .with("population", population)
                    .with("force", overwrite)
                    .onNote(note -> err().println("note: " + note)));
        }
    }
}
