package scr.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.core.AnalysisRequest;
import scr.core.Scr;

/** {@code scr forecast}. */
@Command(name = "forecast", description = "Projects a fitted open population into future sessions.")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets the fields, and withGiven reads them.
final class ForecastCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    private Path folder;

    @Option(names = "--sessions", paramLabel = "K", description = "How many future sessions (default: 5).")
    private int sessions;

    @Option(
            names = "--below",
            paramLabel = "N",
            split = ",",
            description = "Gives the probability of falling below each N (default: 1, which is extinction).")
    private List<Double> thresholds = new ArrayList<>();

    @Option(
            names = "--covariates",
            paramLabel = "FILE",
            description = "A table of future covariates: by session, or by habitat cell if it has x and y.")
    private List<String> covariates = new ArrayList<>();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Gives a parameter a value, as in phi=0.7.")
    private Map<String, Double> values = new LinkedHashMap<>();

    @Option(
            names = "--scale",
            paramLabel = "NAME=FACTOR",
            description = "Multiplies a hazard, another rate with a log link, or 'recruits'.")
    private Map<String, Double> factors = new LinkedHashMap<>();

    @Option(
            names = "--interval",
            paramLabel = "TIME",
            description = "The time between future sessions (default: the study's median).")
    private @Nullable Double interval;

    @Option(names = "--draws", paramLabel = "N", description = "How many futures to draw (default: 2000).")
    private int draws;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same futures (default: 1).")
    private long seed;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Its folder under DIR/forecasts (default: the next number).")
    private @Nullable String name;

    @Option(names = "--force", description = "Replace a forecast of that name.")
    private boolean force;

    @Override
    public Integer call() {
        try (Scr scr = loadPlugins(folder)) {
            AnalysisRequest request = scr.analysis("forecast", scr.open(folder));
            return run(withGiven(
                    request,
                    "sessions",
                    "below",
                    "covariates",
                    "set",
                    "scale",
                    "interval",
                    "draws",
                    "seed",
                    "name",
                    "force"));
        }
    }
}
