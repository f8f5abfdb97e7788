package scr.plugin.integrated;

import java.util.List;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Detection;
import scr.api.model.Detections;
import scr.api.model.Observation;
import scr.api.model.Survey;

/** The {@code presence} survey: Chandler and Clark's equation 6. */
final class PresenceSurvey implements Survey {
    @Override
    public String name() {
        return "presence";
    }

    @Override
    public String summary() {
        return "Whether any animal was detected at a visit: probability 1 - product over living animals of (1 - p).";
    }

    @Override
    public List<Key> keys() {
        return Records.keys(Records.Kind.DETECTED, Detections.OWN);
    }

    @Override
    public List<String> citations() {
        return List.of(IntegratedPlugin.CHANDLER_CLARK);
    }

    @Override
    public Observation create(Context context) {
        Records records = new Records(context, Records.Kind.DETECTED);
        Detection detection = context.service(Detections.class).detection(context, records.visits(), false);
        context.describe("Survey '" + context.settings().name() + "' records whether any animal was detected.");
        DoubleCounting.check(context, records);
        return new Unmarked(context, records, Encounters.of(detection), () -> RecordDistribution.PRESENCE);
    }
}
