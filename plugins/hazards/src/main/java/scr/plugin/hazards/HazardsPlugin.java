package scr.plugin.hazards;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Mortality as competing hazards, and dead recoveries. */
public final class HazardsPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
