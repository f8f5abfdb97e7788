package scr.app;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.core.AnalysisRequest;
import scr.core.Scr;

/** {@code scr simulate}. */
@Command(name = "simulate", description = "Draws data from a model's [truth] table, into a folder that can be fitted.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "The model file. Its captures and other records need not exist.")
    private Path model;

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write.")
    private Path folder;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same data (default: random).")
    private @Nullable BigDecimal seed;

    @Option(names = "--force", description = "Overwrite files that are already in that folder.")
    private boolean force;

    @Override
    public Integer call() {
        try (Scr scr = loadPlugins(model)) {
            AnalysisRequest request = scr.analysis("simulate")
                    .with("file", model)
                    .with("out", folder)
                    .with("force", force);
            return run(seed == null ? request : request.with("seed", seed));
        }
    }
}
