package scr.app;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.core.plugins.Registry;
import scr.core.run.ModelSource;
import scr.core.run.SamplingSetting;
import scr.core.run.SamplingSettings;
import scr.core.run.SimulatedData;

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
    private @Nullable String seed;

    @Option(names = "--force", description = "Overwrite files that are already in that folder.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        SamplingSettings settings = RunOptions.add(SamplingSettings.none(), SamplingSetting.SEED, seed);
        ModelSource source = ModelSource.ofFile(model);
        try (Registry registry = loadPlugins(model)) {
            SimulatedData data = SimulatedData.draw(source, registry, settings);
            Path written = data.write(folder, force);
            data.composition().warnings().forEach(this::warn);
            out().println("Simulated with seed " + data.seed() + "; individuals on record: " + data.seen() + ".");
            data.tables().forEach((name, table) -> {
                out().println("  " + name + ": " + table.rows() + (table.rows() == 1 ? " row" : " rows"));
                if (table.rows() == 0) {
                    warn(name + " is empty, so it tells a fit little or nothing."
                            + " Raise abundance, detection or effort.");
                }
            });
            out().println("The true values are in " + folder.resolve("truth.csv") + ". To fit: scr fit " + written);
        }
        return Exit.DONE;
    }
}
