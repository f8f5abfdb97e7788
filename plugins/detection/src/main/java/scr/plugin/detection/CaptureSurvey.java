package scr.plugin.detection;

import java.util.List;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Detections;
import scr.api.model.Observation;
import scr.api.model.Survey;

/** The surveys that identify animals at detectors that do not hold them: proximity, binomial and count. */
record CaptureSurvey(Encounter encounter) implements Survey {
    @Override
    public String name() {
        return encounter.type();
    }

    @Override
    public String summary() {
        return encounter.summary();
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file("detectors", "A table of detector, x, y and covariates."),
                Key.file("captures", "A table of individual, detector, session, occasion; optionally count and died."),
                Key.file("effort", "A table of what was sampled when. By default everything, with effort 1."),
                Key.number("occasions", "The number of occasions, if the effort table does not list them; 1."),
                Detections.OWN);
    }

    @Override
    public Observation create(Context context) {
        Detections detections = context.service(Detections.class);
        Design design = Design.of(detections.visits(context, "effort"), context);
        LocalDetection detection = (LocalDetection) detections.detection(context, design, encounter == Encounter.COUNT);
        EncounterRules rules = new EncounterRules(context, design, encounter);
        rules.checkEffort();
        if (!context.isSimulating()) {
            rules.read();
        }
        context.simulates("captures", rules::write);
        CaptureLikelihood likelihood = new CaptureLikelihood(context, encounter, detection);
        context.onStart(likelihood::start);
        return likelihood;
    }
}
