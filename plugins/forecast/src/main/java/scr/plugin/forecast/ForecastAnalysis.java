package scr.plugin.forecast;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.analysis.Workspace;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.support.text.Numbers;
import scr.support.text.TextTable;

/** Projects one fit. If the run has a folder, the forecast is kept there and joins its report. */
final class ForecastAnalysis implements Analysis {
    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public String summary() {
        return "Projects a fitted open population into future sessions.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.number("sessions", "How many future sessions; 5."),
                new Key("below", Key.Kind.NUMBERS, "Abundances whose risk is wanted; 1, which is extinction."),
                Key.file(
                        "covariates",
                        "Tables of future covariates: by session, or by habitat cell if one has x and y."),
                new Key("set", Key.Kind.TABLE, "A value for each of some parameters."),
                new Key("scale", Key.Kind.TABLE, "A factor for each of some rates with a log link, or for 'recruits'."),
                Key.number("interval", "The time between future sessions; the study's median."),
                Key.number("draws", "How many futures to draw; 2000."),
                Key.number("seed", "The same seed gives the same futures; 1."),
                Key.text("name", "Its folder under the run's forecasts; the next number."),
                new Key("force", Key.Kind.FLAG, "Replace a forecast of that name."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        FittedModel fit = call.fit();
        Settings options = call.options();
        boolean force = options.flag("force", false);
        Optional<ForecastFolder> target = fit.folder()
                .filter(run -> options.has("name"))
                .map(run -> ForecastFolder.named(run, options.text("name"), force));
        Scenario scenario = scenario(options, call.workspace());
        Forecast forecast =
                Forecaster.project(fit, fit.folder().map(Path::toString).orElse("the fit"), scenario);
        if (fit.folder().isPresent()) {
            target = Optional.of(
                    target.isPresent()
                            ? target.get().claim(force)
                            : ForecastFolder.next(fit.folder().get()));
            target.get().write(forecast);
            refreshReport(fit, call);
        }
        forecast.warnings().forEach(call::warn);
        ForecastFolder.tables(forecast).forEach(call::put);
        lines(forecast, scenario).forEach(call::say);
        call.say("");
        forecast.assumptions().forEach(call::say);
        target.ifPresent(folder -> call.say("The draws and the maps of density are in " + folder.path() + "."));
        return Findings.Status.DONE;
    }

    private static Scenario scenario(Settings options, Workspace workspace) {
        DataFiles files = new DataFiles(workspace.extensions(Extension.class), Path::of, Map.of());
        return new Scenario(
                options.integer("sessions", 5),
                options.integer("draws", 2000),
                options.whole("seed", 1),
                options.has("interval") ? OptionalDouble.of(options.number("interval")) : OptionalDouble.empty(),
                options.has("below")
                        ? Arrays.stream(options.numbers("below"))
                                .distinct()
                                .boxed()
                                .toList()
                        : List.of(1.0),
                options.texts("covariates").stream()
                        .map(file -> files.table(file, options.location("covariates")))
                        .toList(),
                byName(options.table("set")),
                byName(options.table("scale")));
    }

    private static Map<String, Double> byName(Settings table) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        table.keys().forEach(name -> numbers.put(name, table.number(name)));
        return numbers;
    }

    /** The forecast is safe by now, so whatever keeps the report from being written is only a warning. */
    private static void refreshReport(FittedModel fit, Call call) {
        try {
            fit.rewriteFiles(() -> {}, call::warn);
        } catch (InputException e) {
            e.problems().forEach(problem -> call.warn("The report was not updated. " + problem));
        }
    }

    private static List<String> lines(Forecast forecast, Scenario scenario) {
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
        return TextTable.align(rows, c -> c == 0);
    }

    private static String count(double value, int places) {
        return String.format(Locale.ROOT, value < 1e9 ? "%." + places + "f" : "%.2e", value);
    }
}
