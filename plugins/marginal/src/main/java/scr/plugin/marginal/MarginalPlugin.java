package scr.plugin.marginal;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** The likelihood with the animals integrated out: a sampler on it, and maximum likelihood. */
public final class MarginalPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new IntegratedSampler(), new TwinSampler(), new MaximumLikelihood(), new LikelihoodSummary());
    }
}
