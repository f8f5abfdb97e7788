package scr.plugin.heterogeneity;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.support.model.FunctionNodes;
import scr.support.stats.StandardNormal;

/**
 * {@code re(individual)}: each animal's effect is sd x z, with z standard normal. An animal has few records, and sd
 * then mixes better given z than given the effects themselves.
 */
final class IndividualNormal extends HiddenTrait {
    private IndividualNormal(TermArguments call) {
        super(call);
    }

    static Effect create(TermArguments call) {
        Parameter sd = NormalField.sd(call);
        call.context()
                .describe(
                        call.host().rate().name() + " has an independent normal effect for each animal, seen or not.");
        return new IndividualNormal(call).effect(call, "re", List.of(sd), z -> sd.value() * z, false);
    }

    @Override
    public List<Input> inputs() {
        return List.of();
    }

    @Override
    public double logDensity(Life life, int t) {
        return -(of(life) * of(life) + StandardNormal.LOG_TWO_PI) / 2;
    }

    @Override
    public double draw(Life life, RandomGenerator random) {
        return random.nextGaussian();
    }

    @Override
    public Optional<Nodes> quadrature(int order) {
        return Optional.of(FunctionNodes.normal(order, z -> z));
    }
}
