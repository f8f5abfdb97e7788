package scr.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.api.Extension;
import scr.api.data.Location;
import scr.core.forecast.Forecast;
import scr.core.forecast.ForecastFolder;
import scr.core.forecast.Forecaster;
import scr.core.forecast.Scenario;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;
import scr.core.run.PluginFailure;
import scr.core.run.Run;
import scr.support.text.Numbers;
import scr.support.text.TextTable;

/** {@code scr forecast}. */
@Command(name = "forecast", description = "Projects a fitted open population into future sessions.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ForecastCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    private Path folder;

    @Option(names = "--sessions", paramLabel = "K", description = "How many future sessions (default: 5).")
    private int sessions = 5;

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
    private int draws = 2000;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same futures (default: 1).")
    private long seed = 1;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Its folder under DIR/forecasts (default: the next number).")
    private @Nullable String name;

    @Option(names = "--force", description = "Replace a forecast of that name.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        ForecastFolder target = name == null ? ForecastFolder.next(folder) : ForecastFolder.named(folder, name, force);
        try (Registry registry = loadPlugins(folder)) {
            Scenario scenario = scenario(registry);
            Run run = Run.open(folder, registry);
            Forecast forecast =
                    PluginFailure.guard(registry, () -> Forecaster.project(run, folder.toString(), scenario));
            target.write(forecast);
            ReportCommand.refresh(run, folder, err());
            forecast.warnings().forEach(this::warn);
            print(forecast, scenario);
            out().println();
            forecast.assumptions().forEach(out()::println);
            out().println("The draws and the maps of density are in " + target.path() + ".");
        }
        return Exit.DONE;
    }

    private Scenario scenario(Registry registry) {
        DataFiles files = new DataFiles(registry.all(Extension.class), Path::of, Map.of());
        return new Scenario(
                sessions,
                draws,
                seed,
                interval == null ? OptionalDouble.empty() : OptionalDouble.of(interval),
                thresholds.isEmpty()
                        ? List.of(1.0)
                        : thresholds.stream().distinct().toList(),
                covariates.stream()
                        .map(file -> files.table(file, Location.of("--covariates")))
                        .toList(),
                values,
                factors);
    }

    private void print(Forecast forecast, Scenario scenario) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(List.of("", "mean", "sd", "2.5%", "50%", "97.5%")));
        for (Forecast.Abundance n : forecast.abundance()) {
            List<String> row = new ArrayList<>(List.of("N[" + n.session() + "]", count(n.mean(), 1), count(n.sd(), 1)));
            Stream.of(n.lower(), n.median(), n.upper()).forEach(quantile -> row.add(count(quantile, 0)));
            rows.add(row);
        }
        for (double threshold : scenario.thresholds()) {
            rows.get(0).addAll(List.of("P(N<" + Numbers.format(threshold, 9) + ")", "so far"));
        }
        for (Forecast.Risk risk : forecast.risks()) {
            rows.get(risk.step() + 1).addAll(List.of(count(risk.below(), 3), count(risk.everBelow(), 3)));
        }
        TextTable.align(rows, c -> c == 0).forEach(out()::println);
    }

    private static String count(double value, int places) {
        return String.format(Locale.ROOT, value < 1e9 ? "%." + places + "f" : "%.2e", value);
    }
}
