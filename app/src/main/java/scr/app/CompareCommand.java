package scr.app;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.api.result.Result;
import scr.core.AnalysisRequest;
import scr.core.Scr;

/** {@code scr compare}. */
@Command(name = "compare", description = "Compares models fitted to the same data, by PSIS-LOO and WAIC.")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets the fields, and withGiven reads them.
final class CompareCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folders of finished runs.")
    private List<Path> folders;

    @Option(
            names = "--states",
            paramLabel = "N",
            description = "Use at most this many of each run's stored posterior states (1000).")
    private int states;

    @Option(names = "--conditional-only", description = "Give only the conditional WAIC, which takes no time.")
    private boolean conditionalOnly;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the scores to this new file.")
    private @Nullable Path csv;

    @Override
    public Integer call() {
        try (Scr scr = loadPlugins(folders.get(0))) {
            AnalysisRequest request = scr.analysis(
                    "compare", folders.stream().distinct().map(scr::open).toArray(Result[]::new));
            return run(withGiven(request, "states", "conditional-only", "csv").onNote(err()::println));
        }
    }
}
