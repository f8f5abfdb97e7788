package scr.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scr study}. */
@Command(
        name = "study",
        sortOptions = false,
        description = "Runs a simulation study: scenarios x fitted models x replicates.")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets the fields, and withGiven reads them.
final class StudyCommand extends StudySubcommand {

    @Parameters(paramLabel = "STUDY", description = "The study file.")
    private Path file;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "Run and report this scenario only. May be repeated.")
    private List<String> scenarios = new ArrayList<>();

    @Option(names = "--fit", paramLabel = "NAME", description = "Run and report this fit only. May be repeated.")
    private List<String> fits = new ArrayList<>();

    @Override
    public Integer call() {
        return study(file, "scenario", "fit");
    }
}
