package scr.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import scr.api.data.InputException;
import scr.core.plugins.Registry;
import scr.core.run.Reporter;
import scr.core.run.Run;

/** {@code scr report}. */
@Command(
        name = "report",
        sortOptions = false,
        description = "Writes a run's report and checks of fit again, with regions if asked.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand extends Subcommand {
    private static final int FEWEST_REPLICATES = 20;

    @Parameters(paramLabel = "DIR", description = "The run's folder. It remembers the options below for later reports.")
    private Path folder;

    @Option(
            names = "--regions",
            paramLabel = "FILE|COLUMN",
            description =
                    "Estimates abundance in each polygon of a file, or for each value of a column of the habitat.")
    private String regions = "";

    @Option(names = "--animals", description = "Writes the draws of each seen animal's centres and fate.")
    private boolean animals;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "The data sets drawn for the checks of fit; by default 100 to 1000, by the run's length.")
    private @Nullable Integer replicates;

    @Option(names = "--reset", description = "Forgets earlier options, and removes the files that they added.")
    private boolean reset;

    @Override
    public Integer call() {
        if (replicates != null && replicates < FEWEST_REPLICATES) {
            throw new ParameterException(
                    line(), "--replicates is " + replicates + ", but must be at least " + FEWEST_REPLICATES + ".");
        }
        try (Registry registry = loadPlugins(folder)) {
            Reporter reporter = new Reporter(Run.open(folder, registry), folder, reset);
            if (!regions.isEmpty()) {
                reporter.regions(regions);
            }
            if (animals) {
                reporter.animals();
            }
            if (replicates != null) {
                reporter.replicates(replicates);
            }
            List<String> failures = reporter.rewrite();
            if (!failures.isEmpty()) {
                failures.forEach(failure -> err().println("error: " + failure));
                return Exit.FAULT;
            }
            reporter.files().forEach(file -> out().println("Wrote " + folder.resolve(file)));
            return Exit.DONE;
        }
    }

    /** Brings a run's report up to date. What keeps it from that, such as another process, is only a warning. */
    static void refresh(Run run, Path folder, PrintWriter err) {
        try {
            new Reporter(run, folder, false).rewrite().forEach(failure -> err.println("warning: " + failure));
        } catch (InputException e) {
            e.problems().forEach(problem -> err.println("warning: The report was not updated. " + problem));
        }
    }
}
