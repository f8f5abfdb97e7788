package scr.plugin.marginal;

import java.util.List;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/**
 * Adds proposals from a model's {@link Twin} where hidden steps make its lives slow, or where the user asks for them.
 */
final class TwinSampler implements Sampler {
    private static final String NAME = "uncoupled-twin";

    /** Most proposals are refused, so integrating must be the cheaper by at least this factor. */
    private static final double LEAST_ADVANTAGE = 2;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Where rates depend on abundance, proposes the parameters and all lives from the model with abundance held.";
    }

    /** Beside the integrated sampler, which takes no coupled model. */
    @Override
    public int priority() {
        return 2;
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        boolean requested = unknowns.requested().filter(NAME::equals).isPresent();
        boolean exists = Twin.exists(chain);
        if (requested && !exists) {
            throw InputException.at(
                    Location.of("sampler"),
                    "This model has no uncoupled twin. That takes an open population whose entry or survival depends on abundance, and on nothing else about other animals.",
                    "Leave out 'sampler'.");
        }
        boolean free = unknowns.requested().isEmpty()
                && IntegratedSampler.obstacleInUnknowns(chain, unknowns).isEmpty();
        if (!exists || !(requested || free)) {
            return List.of();
        }
        ModelStructure model = new ModelStructure(chain);
        if (!requested
                && (model.steps().compareTo(ModelStructure.StepKind.NORMAL) < 0
                        || IntegratedSampler.advantage(model) < LEAST_ADVANTAGE)) {
            return List.of();
        }
        TwinUpdate update = new TwinUpdate(model, requested, unknowns.claimRest());
        unknowns.explain(update::explain);
        return List.of(update);
    }
}
