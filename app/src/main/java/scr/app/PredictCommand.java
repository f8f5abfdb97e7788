package scr.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.core.AnalysisRequest;
import scr.core.Scr;

/** {@code scr predict}. */
@Command(
        name = "predict",
        sortOptions = false,
        description = "Gives a rate at chosen covariate values, a home range, or abundance in regions.")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets the fields, and withGiven reads them.
final class PredictCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The run's folder.")
    private Path folder;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RATE",
            description = "Such as density, sigma or home-range. Without it the rates are listed.")
    private @Nullable String rate;

    @Option(
            names = "--at",
            paramLabel = "NAME=VALUE,...",
            description =
                    "Covariate values. Several values of one name, as in year=0,1, give a row each; so does repeating --at.")
    private List<String> at = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "A table with a row for each prediction, and a column for each covariate.")
    private @Nullable String table;

    @Option(
            names = "--region",
            paramLabel = "FILE",
            description =
                    "Gives expected abundance in each polygon, beyond the habitat too where the covariates reach.")
    private @Nullable String region;

    @Option(names = "--pairs", description = "Contrasts every pair of rows, and not only each with the first.")
    private boolean pairs;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Writes the predictions to a new file, and the contrasts beside it.")
    private @Nullable String csv;

    @Override
    public Integer call() {
        try (Scr scr = loadPlugins(folder)) {
            AnalysisRequest request = scr.analysis("predict", scr.open(folder)).onNote(err()::println);
            if (rate != null) {
                request.with("rate", rate);
            }
            return run(withGiven(request, "at", "table", "region", "pairs", "csv"));
        }
    }
}
