package scr.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.core.AnalysisRequest;
import scr.core.Scr;

/** The options that {@code study} and {@code calibrate} share. */
@SuppressWarnings("UnusedVariable") // withGiven reads the options.
abstract class StudySubcommand extends Subcommand {

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder for the results. One that holds a part of them is continued.")
    private @Nullable Path out;

    @Option(names = "--replicates", paramLabel = "N", description = "How many data sets to simulate for each scenario.")
    private @Nullable Integer replicates;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed from which each replicate's own is derived (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--sampling",
            paramLabel = "KEY=VALUE",
            split = ",",
            description = "Keys of [sampling] for every fit, as in chains=2,min-ess=100.")
    private Map<String, String> sampling = new LinkedHashMap<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Replicates to run at once (default: one per processor). It changes no result.")
    private int threads;

    @Option(names = "--status", description = "Run nothing: say how far the work has come, and report on what is done.")
    private boolean status;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress.")
    private boolean quiet;

    @Option(names = "--tasks", hidden = true, split = ",")
    private List<String> tasks = new ArrayList<>();

    @ArgGroup(exclusive = false, heading = "On a cluster:%n")
    private @Nullable SlurmOptions slurm;

    /** Runs the analysis that this command is named after; {@code own} names the options that only it has. */
    final int study(Path file, String... own) {
        try (Scr scr = loadPlugins(file)) {
            AnalysisRequest request = scr.analysis(line().getCommandName()).with("file", file);
            withGiven(withGiven(request, own), "out", "replicates", "seed", "sampling", "threads", "status", "tasks");
            if (slurm != null) {
                request.with("slurm", slurm.toMap(launcher(), givenPlugins(file)));
            }
            if (!quiet) {
                request.onNote(err()::println);
            }
            return Interruption.allow(err(), stopRequested -> run(request.cancelWhen(stopRequested)));
        }
    }

    private static Path launcher() {
        return PluginOptions.home()
                .orElseThrow(() -> InputException.at(
                        Location.of("--slurm"),
                        "The jobs would not know where scr is.",
                        "Start scr with its launcher, bin/scr."))
                .resolve("bin")
                .resolve("scr")
                .toAbsolutePath();
    }

    /** Returns the plugins that a job would not find by itself. */
    private List<Path> givenPlugins(Path file) {
        List<Path> found = new ArrayList<>(plugins().paths(file));
        new PluginOptions().paths(file).forEach(found::remove);
        return found.stream().map(Path::toAbsolutePath).toList();
    }
}
