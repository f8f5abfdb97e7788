package scr.plugin.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import scr.plugin.studies.Outcome.Score;
import scr.plugin.studies.Outcome.Status;

/**
 * The outcomes of one fit in one scenario, and the measures of its performance.
 *
 * @param scenario the scenario's name
 * @param fit the fit's name
 * @param outcomes in the order of the replicates
 */
record FitOutcomes(String scenario, String fit, List<Outcome> outcomes) {
    static final String RELATIVE_BIAS = "relative_bias";
    static final String CV = "cv";
    static final String RMSE = "rmse";
    static final String COVERAGE = "coverage";
    static final String OVERLAP = "overlap";
    static final String ESS_PER_SECOND = "ess_per_second";
    static final String DELTA_WAIC = "delta_waic";
    static final String LOWEST_WAIC = "lowest_waic";
    static final String DELTA_AIC = "delta_aic";
    static final String LOWEST_AIC = "lowest_aic";

    /**
     * Groups a study's outcomes, and sets each fit's WAIC or AIC beside the lowest of those fitted to the same data.
     */
    static List<FitOutcomes> of(Study study, List<Outcome> outcomes) {
        Map<String, List<Outcome>> byScenario = outcomes.stream()
                .sorted(Comparator.comparingInt(Outcome::replicate))
                .collect(Collectors.groupingBy(Outcome::scenario));
        List<FitOutcomes> cells = new ArrayList<>();
        for (Variant scenario : study.scenarios()) {
            List<Outcome> own = byScenario.getOrDefault(scenario.name(), List.of());
            // Fits that keep different surveys or sessions have different data, and are no rivals.
            Map<String, Object> kept = new HashMap<>();
            for (Variant fit : study.fits()) {
                List<String> surveys = fit.applyTo(scenario.applyTo(study.model()))
                        .table("survey")
                        .keys();
                kept.put(
                        fit.name(),
                        List.of(
                                surveys,
                                fit.table().table(Variant.ONLY_SESSIONS).toMap()));
            }
            Function<Outcome, List<Object>> data = each -> Arrays.asList(each.replicate(), kept.get(each.fit()));
            Map<List<Object>, List<Outcome>> rivals = own.stream().collect(Collectors.groupingBy(data));
            for (Variant fit : study.fits()) {
                List<Outcome> compared = own.stream()
                        .filter(each -> each.fit().equals(fit.name()))
                        .map(each -> compared(each, rivals.getOrDefault(data.apply(each), List.of())))
                        .toList();
                cells.add(new FitOutcomes(scenario.name(), fit.name(), compared));
            }
        }
        return cells;
    }

    private static Outcome compared(Outcome o, List<Outcome> rivals) {
        Map<String, Double> measures = new LinkedHashMap<>(o.measures());
        measures.put(ESS_PER_SECOND, o.measure(Outcome.MIN_ESS) / o.measure(Outcome.SECONDS));
        for (String criterion : List.of(Outcome.WAIC, Outcome.AIC)) {
            DoubleSummaryStatistics scores = rivals.stream()
                    .filter(each -> each.measures().containsKey(criterion))
                    .mapToDouble(each -> each.measure(criterion))
                    .summaryStatistics();
            if (scores.getCount() > 1 && o.measures().containsKey(criterion)) {
                double delta = o.measure(criterion) - scores.getMin();
                measures.put("delta_" + criterion, delta);
                measures.put("lowest_" + criterion, delta == 0 ? 1.0 : 0.0);
            }
        }
        return new Outcome(
                o.format(),
                o.fingerprint(),
                o.scenario(),
                o.fit(),
                o.replicate(),
                o.seed(),
                o.status(),
                o.message(),
                measures,
                o.scores());
    }

    FitOutcomes converged() {
        return new FitOutcomes(
                scenario,
                fit,
                outcomes.stream()
                        .filter(each -> each.status() == Status.CONVERGED)
                        .toList());
    }

    int count(Status... statuses) {
        return (int) outcomes.stream()
                .filter(each -> List.of(statuses).contains(each.status()))
                .count();
    }

    /** Returns the share of all fits, failed ones included, that ended in one of these ways. */
    Measure rate(Status... statuses) {
        return Measure.share(outcomes.stream()
                .mapToDouble(each -> List.of(statuses).contains(each.status()) ? 1 : 0)
                .toArray());
    }

    List<String> quantities() {
        return outcomes.stream()
                .flatMap(each -> each.scores().stream())
                .map(Score::quantity)
                .distinct()
                .toList();
    }

    double[] values(String quantity, ToDoubleFunction<Score> value) {
        return outcomes.stream()
                .flatMap(each -> each.score(quantity).stream())
                .mapToDouble(value)
                .toArray();
    }

    /** Returns the measures of the fits as wholes. */
    Map<String, Measure> measures() {
        Map<String, Measure> measures = new LinkedHashMap<>();
        for (String name : List.of(
                Outcome.INDIVIDUALS,
                Outcome.DETECTIONS,
                Outcome.SURFACE_SSE,
                DELTA_WAIC,
                LOWEST_WAIC,
                Outcome.SECONDS,
                ESS_PER_SECOND,
                DELTA_AIC,
                LOWEST_AIC)) {
            double[] values =
                    outcomes.stream().mapToDouble(each -> each.measure(name)).toArray();
            measures.put(
                    name,
                    name.equals(LOWEST_WAIC) || name.equals(LOWEST_AIC) ? Measure.share(values) : Measure.mean(values));
        }
        return measures;
    }

    /** Returns the measures of one quantity. */
    Map<String, Measure> measures(String quantity) {
        Map<String, Measure> measures = new LinkedHashMap<>();
        measures.put("truth", Measure.mean(values(quantity, Score::truth)));
        measures.put("mean", Measure.mean(values(quantity, Score::mean)));
        measures.put("bias", Measure.mean(values(quantity, s -> s.mean() - s.truth())));
        measures.put(RELATIVE_BIAS, Measure.mean(values(quantity, Score::relativeError)));
        measures.put(CV, Measure.mean(values(quantity, s -> s.sd() / Math.abs(s.mean()))));
        measures.put(RMSE, Measure.rootMeanSquare(values(quantity, s -> s.mean() - s.truth())));
        measures.put(
                COVERAGE,
                Measure.share(values(
                        quantity,
                        s -> Double.isNaN(s.truth())
                                ? Double.NaN
                                : s.lower() <= s.truth() && s.truth() <= s.upper() ? 1 : 0)));
        measures.put(OVERLAP, Measure.mean(values(quantity, Score::overlap)));
        measures.put(
                ESS_PER_SECOND,
                Measure.mean(outcomes.stream()
                        .mapToDouble(each ->
                                each.score(quantity).map(Score::ess).orElse(Double.NaN) / each.measure(Outcome.SECONDS))
                        .toArray()));
        return measures;
    }
}
