package scr.plugin.heterogeneity;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Random effects and mixtures in detection. */
public final class HeterogeneityPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
