package scr.plugin.summaries;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Observation;
import scr.api.model.Sessions;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Visit;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.api.result.PredictiveCheck;

/** Posterior predictive checks of every survey, from records drawn anew for the lives of stored states. */
final class PredictiveChecks {
    private static final int PER_STATE = 5;

    private final ModelState model;
    private final int slots;
    private final Map<String, List<DetectionTotals>> bySurvey = new LinkedHashMap<>();
    private final List<DetectionTotals> all = new ArrayList<>();

    private PredictiveChecks(ModelState model, int slots) {
        this.slots = slots;
        this.model = model;
        model.surveys().forEach((name, survey) -> bySurvey.put(name, totalsOf(name, survey)));
        bySurvey.values().forEach(all::addAll);
        for (int slot = 0; slot < model.lives().seen(); slot++) {
            for (Sighting sighting : model.lives().get(slot).animal().sightings()) {
                observe(slot, sighting);
            }
        }
        model.surveys().values().forEach(survey -> survey.unmarked().forEach(sighting -> observe(-1, sighting)));
    }

    /** Checks a model with about so many replicated data sets. There must be a stored state. */
    static List<PredictiveCheck> run(FittedModel fit, int replicates) {
        int states = (replicates + PER_STATE - 1) / PER_STATE;
        IntSummaryStatistics slots = new IntSummaryStatistics();
        fit.visitStates(
                fit.population().isUnbounded() ? states : 1,
                () -> slots.accept(fit.lives().size()));
        PredictiveChecks checks = new PredictiveChecks(fit, slots.getMax());
        Supplier<Simulation> replicator = fit.replicator(new SplittableRandom(fit.seed()).split());
        fit.visitStates(states, () -> {
            for (int k = 0; k < PER_STATE; k++) {
                checks.add(replicator.get());
            }
            checks.all.forEach(DetectionTotals::compare);
        });
        return checks.all.stream().map(DetectionTotals::result).toList();
    }

    private List<DetectionTotals> totalsOf(String name, Observation survey) {
        List<DetectionTotals> totals = new ArrayList<>();
        if (survey instanceof LifeFactor) {
            totals.add(DetectionTotals.byAnimal(name, slots));
        }
        List<Visit> visits = survey.visits();
        if (!visits.isEmpty()) {
            totals.add(DetectionTotals.byDetector(name, visits));
        }
        Sessions sessions = model.sessions();
        totals.add(DetectionTotals.bySession(
                name,
                IntStream.range(0, sessions.count()).mapToObj(sessions::label).toList()));
        int lastOccasion = 0;
        for (Visit visit : visits) {
            lastOccasion = Math.max(lastOccasion, visit.occasion());
        }
        if (lastOccasion > 0) {
            totals.add(DetectionTotals.byOccasion(name, lastOccasion + 1));
        }
        return totals;
    }

    private void observe(int slot, Sighting sighting) {
        for (DetectionTotals totals : bySurvey.getOrDefault(sighting.survey(), List.of())) {
            totals.observe(slot, sighting);
        }
    }

    private void add(Simulation simulation) {
        all.forEach(DetectionTotals::begin);
        for (Life life : simulation.seen()) {
            replicate(life.slot(), life.animal().sightings());
        }
        for (String survey : bySurvey.keySet()) {
            replicate(-1, simulation.unmarked(survey));
        }
    }

    private void replicate(int slot, List<Sighting> sightings) {
        for (Sighting sighting : sightings) {
            for (DetectionTotals totals : bySurvey.getOrDefault(sighting.survey(), List.of())) {
                totals.replicate(slot, sighting);
            }
        }
    }
}
