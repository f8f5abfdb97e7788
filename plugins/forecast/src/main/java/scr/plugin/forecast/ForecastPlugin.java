package scr.plugin.forecast;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Projects a fitted open population into future sessions. */
public final class ForecastPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new ForecastAnalysis(), new StoredForecasts());
    }
}
