package scr.plugin.heterogeneity;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Parameter;
import scr.support.model.FunctionNodes;
import scr.support.model.LabelOrder;

/** {@code fm(individual)}: each animal is high with probability weight, and otherwise low. */
final class IndividualMixture extends HiddenTrait implements LifeFactor.Classified {
    private static final List<String> LEVELS = List.of("low", "high");

    private final Parameter weight;

    private IndividualMixture(TermArguments call, Parameter weight) {
        super(call);
        this.weight = weight;
    }

    static Effect create(TermArguments call) {
        MixtureValues values = MixtureValues.add(call, "an animal");
        call.context().add(new LabelOrder(() -> List.of(values.low(), values.high()), values::areOrdered));
        call.context().describe(call.host().rate().name() + " is either low or high in each animal, seen or not.");
        return new IndividualMixture(call, values.weight())
                .effect(call, "fm", List.of(values.low(), values.high()), level -> values.linked(level > 0), true);
    }

    private double probability(int level) {
        return level > 0 ? weight.value() : 1 - weight.value();
    }

    @Override
    public List<String> traitLevels() {
        return LEVELS;
    }

    @Override
    public List<Input> inputs() {
        return List.of(weight);
    }

    @Override
    public double logDensity(Life life, int t) {
        return Math.log(probability(outcome(life, t)));
    }

    @Override
    public double draw(Life life, RandomGenerator random) {
        return random.nextDouble() < weight.value() ? 1 : 0;
    }

    @Override
    public int outcomes() {
        return LEVELS.size();
    }

    @Override
    public int outcome(Life life, int t) {
        return (int) of(life);
    }

    @Override
    public Optional<Nodes> quadrature(int order) {
        return Optional.of(new FunctionNodes(LEVELS.size(), k -> k, this::probability));
    }
}
