package scr.plugin.detection;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Detection functions, their local evaluation, and the surveys that identify animals at detectors. */
public final class DetectionPlugin implements Plugin {
    /** Called by the service loader. */
    public DetectionPlugin() {}

    @Override
    public List<Extension> extensions() {
        return List.of(
                new KernelService(),
                DetectionService.SERVICE,
                new HalfNormal(),
                new Exponential(),
                new ExponentialPower(),
                new HazardRate(),
                new CaptureSurvey(Encounter.PROXIMITY),
                new CaptureSurvey(Encounter.BINOMIAL),
                new CaptureSurvey(Encounter.COUNT),
                new LevelSampler());
    }
}
