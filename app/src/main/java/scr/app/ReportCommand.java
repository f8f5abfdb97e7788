package scr.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.core.Scr;

/** {@code scr report}. */
@Command(
        name = "report",
        sortOptions = false,
        description = "Writes a run's report and checks of fit again, with regions if asked.")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets the fields, and withGiven reads them.
final class ReportCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "The run's folder. It remembers the options below for later reports.")
    private Path folder;

    @Option(
            names = "--regions",
            paramLabel = "FILE|COLUMN",
            description =
                    "Estimates abundance in each polygon of a file, or for each value of a column of the habitat.")
    private String regions = "";

    @Option(
            names = "--weight",
            paramLabel = "centre|use",
            description =
                    "Counts an animal where its centre is (default), or shares it among the regions by its use of space.")
    private String weight = "";

    @Option(names = "--animals", description = "Writes the draws of each seen animal's centres and fate.")
    private boolean animals;

    @Option(
            names = "--all-cells",
            description = "Writes maps as CSV too, even if the habitat has over a million cells.")
    private boolean allCells;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "The data sets drawn for the checks of fit; by default 100 to 1000, by the run's length.")
    private @Nullable Integer replicates;

    @Option(names = "--reset", description = "Forgets earlier options, and removes the files that they added.")
    private boolean reset;

    @Override
    public Integer call() {
        try (Scr scr = loadPlugins(folder)) {
            return run(withGiven(
                    scr.analysis("report", scr.open(folder)),
                    "regions",
                    "weight",
                    "animals",
                    "all-cells",
                    "replicates",
                    "reset"));
        }
    }
}
