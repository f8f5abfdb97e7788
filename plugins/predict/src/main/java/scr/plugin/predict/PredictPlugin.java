package scr.plugin.predict;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Predictions from a fit: rates at chosen covariate values, contrasts, home ranges and abundance in regions. */
public final class PredictPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new PredictAnalysis());
    }
}
