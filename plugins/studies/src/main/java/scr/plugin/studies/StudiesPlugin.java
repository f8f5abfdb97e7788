package scr.plugin.studies;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Simulated data, simulation studies and simulation-based calibration, here or on a cluster. */
public final class StudiesPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new SimulationAnalysis(), new StudyAnalysis(), new CalibrationAnalysis());
    }
}
