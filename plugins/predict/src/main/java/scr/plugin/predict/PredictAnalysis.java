package scr.plugin.predict;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.model.Predictor;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.support.text.TextTable;

/**
 * Predicts a rate, the area of a home range or a region's abundance. Its tables are {@code predictions} and
 * {@code contrasts}.
 */
final class PredictAnalysis implements Analysis {
    @Override
    public String name() {
        return "predict";
    }

    @Override
    public String summary() {
        return "Gives a rate at chosen covariate values, with contrasts; or the area of a home range; or abundance in regions.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text(
                        "rate",
                        "What a formula gives, such as density or sigma, or home-range. Without it the rates are listed."),
                Key.text(
                        "at",
                        "Covariate values, as NAME=VALUE,NAME=VALUE; several values of one name give a row each. May be repeated."),
                Key.file("table", "A table with a row for each prediction, and a column for each covariate."),
                Key.file("region", "Polygons, in each of which expected abundance is wanted."),
                new Key("pairs", Key.Kind.FLAG, "Contrast every pair of rows, and not only each with the first."),
                Key.file("csv", "A new file for the predictions. Contrasts go beside it, in NAME-contrasts.csv."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        FittedModel fit = call.fit();
        Settings options = call.options();
        if (!options.has("rate") && Stream.of("at", "table", "region", "csv").noneMatch(options::has)) {
            listRates(fit, call);
            return Findings.Status.DONE;
        }
        if (fit.states() == 0) {
            throw InputException.at(
                    Location.of(name()), "This run kept no posterior states.", "Fit it again with its states.");
        }
        PredictionWriter writer = new PredictionWriter(call);
        if (!fit.result().converged()) {
            call.warn("The run has not converged, so these predictions may be off. Lengthen it with 'scr resume'.");
        }
        List<Predictions> all = options.has("region")
                ? List.of(new RegionAbundance(call, regionRate(fit, options)).predict())
                : atValues(call);
        writer.write(all);
        return Findings.Status.DONE;
    }

    private static Predictor regionRate(FittedModel fit, Settings options) {
        String rate = options.text("rate", RateValues.DENSITY);
        if (!rate.equals(RateValues.DENSITY) || options.has("at") || options.has("table")) {
            throw options.error(
                    "region",
                    "A region has an expected abundance, and takes its covariates from the habitat's maps.",
                    "Leave out --at and --table, and any rate but density.");
        }
        return predictor(fit, rate);
    }

    private static List<Predictions> atValues(Call call) {
        FittedModel fit = call.fit();
        Settings options = call.options();
        if (!options.has("rate")) {
            throw options.error("rate", "No rate is named.", "Name one of: " + String.join(", ", names(fit)) + ".");
        }
        String rate = options.text("rate");
        for (HomeRange range : HomeRange.of(fit)) {
            if (range.name().equals(rate)) {
                return List.of(range.predict(call, new PredictionRows(call, range.predictors(), false)));
            }
        }
        Predictor predictor = predictor(fit, rate);
        RateValues values = new RateValues(fit, predictor);
        PredictionRows rows = new PredictionRows(call, List.of(predictor), values.needsSession());
        return Stream.concat(
                        Stream.of(values.predict(rows)),
                        HomeRange.of(fit).stream()
                                .filter(range -> range.followsFrom(predictor))
                                .map(range -> range.predict(call, rows)))
                .toList();
    }

    private static Predictor predictor(FittedModel fit, String rate) {
        return fit.predictors().stream()
                .filter(each -> each.rate().name().equals(rate))
                .findFirst()
                .orElseThrow(() -> InputException.at(
                        Location.of("scr predict"),
                        "This model has no rate '" + rate + "'.",
                        Names.suggest(rate, names(fit))));
    }

    private static List<String> names(FittedModel fit) {
        return Stream.concat(
                        fit.predictors().stream().map(each -> each.rate().name()),
                        HomeRange.of(fit).stream().map(HomeRange::name))
                .toList();
    }

    private static void listRates(FittedModel fit, Call call) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("rate", "covariates", "meaning")));
        fit.predictors()
                .forEach(each -> rows.add(List.of(
                        each.rate().name(),
                        covariates(List.of(each)),
                        each.rate().meaning())));
        HomeRange.of(fit)
                .forEach(each -> rows.add(List.of(each.name(), covariates(each.predictors()), each.meaning())));
        TextTable.align(rows, column -> true).forEach(call::say);
    }

    private static String covariates(List<Predictor> predictors) {
        return predictors.stream()
                .flatMap(each -> each.sources().stream())
                .map(PredictionRows::nameOf)
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
