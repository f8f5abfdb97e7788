package scr.plugin.robustdesign;

import java.util.ArrayList;
import java.util.List;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/** The updates that the general samplers do poorly in a live-trapping model. */
final class LiveTrapSampler implements Sampler {
    /** With more parameters than this, a step that follows the gradient does better. */
    private static final int MOST_PARAMETERS = 14;

    @Override
    public String name() {
        return "live-trapping";
    }

    @Override
    public String summary() {
        return "Moves multi-catch detection parameters along their curved ridge, and centres by exponential steps.";
    }

    @Override
    public int priority() {
        return 1;
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        List<Update> updates = new ArrayList<>();
        if (chain.population().movement() instanceof ExponentialSteps steps) {
            updates.add(new StepUpdate(chain, steps));
        }
        List<CompetingTraps> surveys = chain.factors().stream()
                .filter(CompetingTraps.class::isInstance)
                .map(CompetingTraps.class::cast)
                .toList();
        List<Parameter> parameters = unknowns.parameters().stream()
                .filter(parameter -> surveys.stream().anyMatch(survey -> chain.reads(survey, parameter)))
                .toList();
        // With unseen animals the parameters drift with the lives, and no fixed centre suits their proposals.
        if (chain.population().isConditional()
                && !parameters.isEmpty()
                && parameters.size() <= MOST_PARAMETERS
                && parameters.stream().noneMatch(Parameter::isLatent)) {
            unknowns.claim(parameters);
            updates.add(new RidgeUpdate(chain, parameters, surveys));
        }
        return updates;
    }
}
