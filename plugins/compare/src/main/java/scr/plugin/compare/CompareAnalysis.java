package scr.plugin.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Settings;
import scr.api.model.Trait;
import scr.api.result.FittedModel;
import scr.support.io.AtomicFiles;

/** Ranks fits to the same data by each information criterion that they have. Its table is {@code scores}. */
final class CompareAnalysis implements Analysis {
    private static final int STATES = 1000;
    private static final int MOST_NAMED = 5;

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String summary() {
        return "Compares models fitted to the same data, by PSIS-LOO, WAIC and the marginal likelihood, or by AIC.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.number("states", "Use at most this many of each run's stored posterior states; 1000."),
                new Key("conditional-only", Key.Kind.FLAG, "Give only the conditional WAIC, which takes no time."),
                Key.file("csv", "A new file to write the scores to."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        Settings options = call.options();
        int states = options.integer("states", STATES);
        if (states < Criteria.FEWEST_STATES) {
            throw options.error(
                    "states",
                    "The criteria cannot rest on " + states + " states.",
                    "Give " + Criteria.FEWEST_STATES + " or more.");
        }
        Optional<Path> csv = options.has("csv")
                ? Optional.of(AtomicFiles.requireNew(options.text("csv"), "--csv"))
                : Optional.empty();
        Map<String, FittedModel> runs = byName(call.fits());
        refuseOtherData(runs);
        List<Ranking> rankings = rank(call, runs, options.flag("conditional-only", false) ? 0 : states);
        Ranking.print(rankings, call::say);
        call.put("scores", Ranking.table(rankings));
        if (csv.isPresent()) {
            Ranking.write(rankings, csv.get());
        }
        return Findings.Status.DONE;
    }

    /** Names each fit after its folder, or by its place among the fits if it is in memory. */
    private static Map<String, FittedModel> byName(List<FittedModel> fits) {
        if (fits.isEmpty()) {
            throw InputException.at(
                    Location.of("compare"), "There is no fit to compare.", "Give one or more finished runs.");
        }
        Map<String, FittedModel> runs = new LinkedHashMap<>();
        for (int k = 0; k < fits.size(); k++) {
            runs.putIfAbsent(fits.get(k).folder().map(Path::toString).orElse("fit " + (k + 1)), fits.get(k));
        }
        return runs;
    }

    private static void refuseOtherData(Map<String, FittedModel> runs) {
        if (runs.size() == 1) {
            return;
        }
        Map.Entry<String, FittedModel> first = runs.entrySet().iterator().next();
        DataFingerprint records = new DataFingerprint(first.getValue());
        Problems problems = new Problems();
        runs.forEach((name, run) -> records.difference(new DataFingerprint(run))
                .ifPresent(difference -> problems.add(
                        Location.of(name),
                        "The runs '" + first.getKey() + "' and '" + name + "' are not fits to the same data: "
                                + difference + ".",
                        "Compare only models of the same records; covariates, habitat and priors may differ.")));
        problems.throwIfAny();
    }

    /** Returns the rankings; with no states, that of the conditional WAIC alone. */
    private static List<Ranking> rank(Call call, Map<String, FittedModel> runs, int states) throws IOException {
        Map<String, CriterionScore> loo = new LinkedHashMap<>();
        Map<String, CriterionScore> waic = new LinkedHashMap<>();
        Map<String, CriterionScore> conditional = new LinkedHashMap<>();
        Map<String, CriterionScore> marginal = new LinkedHashMap<>();
        Map<String, CriterionScore> aic = new LinkedHashMap<>();
        for (Map.Entry<String, FittedModel> each : runs.entrySet()) {
            String name = each.getKey();
            FittedModel run = each.getValue();
            Map<String, Object> metadata = run.result().metadata();
            if (metadata.get("aic") instanceof Number value && metadata.get("parameters") instanceof Number count) {
                aic.put(name, CriterionScore.whole(value.doubleValue(), count.doubleValue(), Double.NaN));
                continue;
            }
            if (!run.result().converged()) {
                call.warn("'" + name + "' has not converged, so its scores may be off. Lengthen it with 'scr resume'.");
            }
            Criteria.conditionalWaic(run)
                    .ifPresentOrElse(
                            score -> conditional.put(name, score),
                            () -> call.warn("'" + name + "' has too few draws for a conditional WAIC."));
            if (states > 0) {
                integrate(call, name, run, states).ifPresent(criteria -> {
                    loo.put(name, criteria.loo());
                    waic.put(name, criteria.waic());
                    BridgeSampling.of(run, states).ifPresent(score -> marginal.put(name, score));
                });
            }
        }
        warnOfConditional(call, conditional.keySet().stream().map(runs::get).toList());
        warnOfTraits(call, "AIC", aic.keySet(), runs);
        warnOfTraits(call, "marginal likelihood", marginal.keySet(), runs);
        if (!aic.isEmpty() && aic.size() < runs.size()) {
            call.warn(
                    "Fits by maximum likelihood have an AIC and Bayesian fits do not, so the two kinds are ranked apart. Fit all the models by one method.");
        }
        return Stream.of(
                        new Ranking("loo", "PSIS-LOO, with centres integrated out", loo, true),
                        new Ranking("waic", "WAIC, with centres integrated out", waic, true),
                        new Ranking("conditional_waic", "Conditional WAIC, given the centres", conditional, false),
                        new Ranking(
                                Ranking.MARGINAL,
                                "Log marginal likelihood (larger is better; a difference is a log Bayes factor)",
                                marginal,
                                false),
                        new Ranking("aic", "AIC", states > 0 ? aic : Map.of(), false))
                .filter(ranking -> !ranking.scores().isEmpty())
                .toList();
    }

    private static Optional<Criteria> integrate(Call call, String name, FittedModel run, int states) {

        Optional<String> obstacle = Criteria.obstacle(run);
        if (obstacle.isPresent()) {
            call.warn("'" + name + "' has only a conditional WAIC, because " + obstacle.get() + ".");
            return Optional.empty();
        }
        call.note("Integrating over the centres in '" + name + "' ...");
        Criteria criteria = Criteria.of(run, states);
        List<String> unreliable = criteria.unreliable();
        if (!unreliable.isEmpty()) {
            call.warn(
                    ("In '%s', Pareto k is above 0.7 for %s of the animals (%s%s). Each sways the fit so much that the"
                                    + " scores are too kind to this model. Check their records.")
                            .formatted(
                                    name,
                                    unreliable.size(),
                                    String.join(", ", unreliable.subList(0, Math.min(MOST_NAMED, unreliable.size()))),
                                    unreliable.size() > MOST_NAMED ? ", ..." : ""));
        }
        return Optional.of(criteria);
    }

    /** The whole likelihood includes that of the traits on record, so a model without one has less to explain. */
    private static void warnOfTraits(Call call, String criterion, Set<String> names, Map<String, FittedModel> runs) {
        List<Set<String>> recorded = names.stream()
                .map(runs::get)
                .map(CompareAnalysis::recordedTraits)
                .distinct()
                .toList();
        if (recorded.size() > 1) {
            String differing = recorded.stream()
                    .flatMap(Set::stream)
                    .distinct()
                    .filter(trait -> !recorded.stream().allMatch(each -> each.contains(trait)))
                    .sorted()
                    .collect(Collectors.joining(", "));
            call.warn("Only some of the models include the recorded " + differing + ", so their " + criterion
                    + " is of other data and cannot be compared. List it under [population.traits] in every model.");
        }
    }

    private static Set<String> recordedTraits(FittedModel run) {
        Lives lives = run.lives();
        return run.traits().stream()
                .filter(trait -> IntStream.range(0, lives.seen())
                        .anyMatch(slot ->
                                !Double.isNaN(trait.known(lives.get(slot).animal()))))
                .map(Trait::traitName)
                .collect(Collectors.toSet());
    }

    private static void warnOfConditional(Call call, Collection<FittedModel> runs) {
        if (runs.stream()
                        .map(run -> ConditionalWaic.individuals(run.chain()))
                        .distinct()
                        .count()
                > 1) {
            call.warn(
                    "The runs have different M, which by itself changes the conditional WAIC. To compare that, state one"
                            + " 'augment' in every model.");
        }
        if (runs.stream()
                .anyMatch(run -> run.surveys().values().stream().anyMatch(survey -> !(survey instanceof LifeFactor)))) {
            call.warn("Records of unmarked animals belong to no individual, so the conditional WAIC leaves them out.");
        }
    }
}
