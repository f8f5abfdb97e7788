package scr.plugin.robustdesign;

import java.util.List;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Detection;
import scr.api.model.Detections;
import scr.api.model.Observation;
import scr.api.model.Survey;
import scr.api.model.Visits;

/** The survey for traps that hold an animal until they are checked, and can hold several. */
final class MultiCatch implements Survey {
    @Override
    public String name() {
        return "multi-catch";
    }

    @Override
    public String summary() {
        return "At most one trap per animal and occasion: with h = effort x lambda0 x g, or -effort x log(1 - p0 x g), and H their sum, "
                + "no capture has probability exp(-H), and a trap (1 - exp(-H)) h / H.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file("detectors", "The traps: detector, x, y and any covariates."),
                Key.file("captures", "One row per capture: individual, detector, session, occasion; died, released."),
                Key.file("effort", "When each trap was set, and for how long. Without it, every trap always was."),
                Key.number("occasions", "The occasions in a session, if no effort table lists them (default 1)."),
                Detections.OWN);
    }

    @Override
    public List<String> citations() {
        return List.of(RobustDesignPlugin.ERGON_GARDNER);
    }

    @Override
    public Observation create(Context context) {
        Detections detections = context.service(Detections.class);
        Visits visits = detections.visits(context, "effort");
        Detection detection = detections.detectionPreferringRate(context, visits);
        TrapRecords records = new TrapRecords(context, visits);
        if (!context.isSimulating()) {
            records.read(context.table("captures"));
        }
        context.simulates("captures", records::write);
        context.describe("In survey '" + context.settings().name()
                + "' the traps compete for each animal, so that it is caught at most once on an occasion.");
        return new CompetingTraps(context.settings().name(), visits, detection, records);
    }
}
