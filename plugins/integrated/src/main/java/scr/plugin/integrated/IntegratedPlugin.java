package scr.plugin.integrated;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Unmarked surveys, per-capita recruitment and natal dispersal: the parts of an integrated population model. */
public final class IntegratedPlugin implements Plugin {
    static final String CHANDLER_CLARK = "Chandler, R. B. and Clark, J. D. (2014). Spatially explicit integrated"
            + " population models. Methods in Ecology and Evolution 5, 1351-1360.";

    @Override
    public List<Extension> extensions() {
        return List.of(
                new PerCapitaType(),
                new NatalType(),
                new PresenceSurvey(),
                new UnmarkedCountSurvey(),
                new PlotCountSurvey(),
                new PoolRelease());
    }
}
