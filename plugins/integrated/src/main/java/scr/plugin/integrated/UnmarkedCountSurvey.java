package scr.plugin.integrated;

import java.util.List;
import java.util.function.Supplier;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Detection;
import scr.api.model.Detections;
import scr.api.model.Observation;
import scr.api.model.Survey;

/** The {@code unmarked-count} survey: Chandler and Clark's equation 5. */
final class UnmarkedCountSurvey implements Survey {
    @Override
    public String name() {
        return "unmarked-count";
    }

    @Override
    public String summary() {
        return "The sum of all living animals' encounters at a visit: Poisson-binomial under p0, Poisson under lambda0.";
    }

    @Override
    public List<Key> keys() {
        return Records.keys(Records.Kind.COUNT, Detections.OWN);
    }

    @Override
    public List<String> citations() {
        return List.of(IntegratedPlugin.CHANDLER_CLARK);
    }

    @Override
    public Observation create(Context context) {
        Records records = new Records(context, Records.Kind.COUNT);
        Detection detection = context.service(Detections.class).detection(context, records.visits(), false);
        context.describe("Survey '" + context.settings().name() + "' counts encounters without telling animals apart.");
        DoubleCounting.check(context, records);
        Supplier<RecordDistribution> law =
                () -> detection.isRate() ? RecordDistribution.POISSON : RecordDistribution.POISSON_BINOMIAL;
        context.onStart(() -> {
            if (law.get() == RecordDistribution.POISSON_BINOMIAL) {
                records.requireAtMostM();
            }
        });
        return new Unmarked(context, records, Encounters.of(detection), law);
    }
}
