package scr.plugin.basics;

import scr.api.model.Context;
import scr.api.model.InjectedService;
import scr.api.model.Intensity;
import scr.api.model.Kernels;
import scr.api.model.NormalSteps;
import scr.api.model.Service;

/** Makes the {@link HabitatSteps} of one chain, for this plugin and for others. */
final class HabitatStepFactory implements NormalSteps {
    static final Service<NormalSteps> SERVICE = new InjectedService<>(
            "normal-steps",
            "Bivariate normal steps, normalised over a habitat of any shape.",
            NormalSteps.class,
            HabitatStepFactory.class,
            InjectedService.Lifetime.CHAIN);

    private final Context context;
    private final Kernels kernels;
    private final RowRuns runs;

    HabitatStepFactory(Context context, Kernels kernels, RowRuns runs) {
        this.context = context;
        this.kernels = kernels;
        this.runs = runs;
    }

    @Override
    public Step weighted(Intensity intensity) {
        return new HabitatSteps(context, kernels, runs, intensity);
    }

    @Override
    public Step unweighted() {
        return weighted(new UniformIntensity(context.habitat()));
    }
}
