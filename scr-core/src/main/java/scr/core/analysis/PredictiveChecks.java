package scr.core.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Observation;
import scr.api.model.Sessions;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Visit;
import scr.api.result.PredictiveCheck;
import scr.core.engine.Model;
import scr.core.engine.Simulator;

/** Posterior predictive checks of every survey, from records drawn anew for the lives of stored states. */
public final class PredictiveChecks {
    private static final int PER_STATE = 5;

    private final Model model;
    private final Map<String, List<Totals>> bySurvey = new LinkedHashMap<>();
    private final List<Totals> all = new ArrayList<>();

    private PredictiveChecks(Model model) {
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
    public static List<PredictiveCheck> run(Model model, States states, int replicates, long seed) {
        PredictiveChecks checks = new PredictiveChecks(model);
        Simulator simulator = new Simulator(model, new SplittableRandom(seed).split());
        states.visit((replicates + PER_STATE - 1) / PER_STATE, () -> {
            for (int k = 0; k < PER_STATE; k++) {
                checks.add(simulator.replicate());
            }
            checks.all.forEach(Totals::compare);
        });
        return checks.all.stream().map(Totals::result).toList();
    }

    private List<Totals> totalsOf(String name, Observation survey) {
        List<Totals> totals = new ArrayList<>();
        if (survey instanceof LifeFactor) {
            totals.add(Totals.byAnimal(name, model.lives().size()));
        }
        List<Visit> visits = survey.visits();
        if (!visits.isEmpty()) {
            totals.add(Totals.byDetector(name, visits));
        }
        Sessions sessions = model.sessions();
        totals.add(Totals.bySession(
                name,
                IntStream.range(0, sessions.count()).mapToObj(sessions::label).toList()));
        int lastOccasion = 0;
        for (Visit visit : visits) {
            lastOccasion = Math.max(lastOccasion, visit.occasion());
        }
        if (lastOccasion > 0) {
            totals.add(Totals.byOccasion(name, lastOccasion + 1));
        }
        return totals;
    }

    private void observe(int slot, Sighting sighting) {
        for (Totals totals : bySurvey.getOrDefault(sighting.survey(), List.of())) {
            totals.observe(slot, sighting);
        }
    }

    private void add(Simulation simulation) {
        all.forEach(Totals::begin);
        for (Life life : simulation.seen()) {
            replicate(life.slot(), life.animal().sightings());
        }
        for (String survey : bySurvey.keySet()) {
            replicate(-1, simulation.unmarked(survey));
        }
    }

    private void replicate(int slot, List<Sighting> sightings) {
        for (Sighting sighting : sightings) {
            for (Totals totals : bySurvey.getOrDefault(sighting.survey(), List.of())) {
                totals.replicate(slot, sighting);
            }
        }
    }
}
