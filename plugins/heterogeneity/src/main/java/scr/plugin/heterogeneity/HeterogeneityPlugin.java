package scr.plugin.heterogeneity;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Hidden variation between groups of detectors, cells or sessions: random effects and mixtures. */
public final class HeterogeneityPlugin implements Plugin {
    static final String DEY = "Dey, S., Moqanaki, E., Milleret, C., Dupont, P., Tourani, M. and Bischof, R. (2023)."
            + " Modelling spatially autocorrelated detection probabilities in spatial capture-recapture using random"
            + " effects. Ecological Modelling 479, 110324.";

    @Override
    public List<Extension> extensions() {
        return List.of(
                new IndependentTerm(), new SpatialTerm(), new MixtureTerm(), new InactiveTerm(), new EffectSampler());
    }
}
