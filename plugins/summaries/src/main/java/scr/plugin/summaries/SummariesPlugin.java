package scr.plugin.summaries;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** What follows from every fit: maps, curves, checks of fit, abundance by region and the seen animals' draws. */
public final class SummariesPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(
                new SurfaceSummary(),
                new CurveSummary(),
                new CheckSummary(),
                new RegionSummary(),
                new RegionSummary.Counts(),
                new AnimalSummary(),
                new ReportAnalysis());
    }
}
