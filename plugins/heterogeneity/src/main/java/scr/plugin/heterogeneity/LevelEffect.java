package scr.plugin.heterogeneity;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Parameter;

/** An effect given by a function from level to coefficient. */
final class LevelEffect implements Effect {
    private final String name;
    private final Grouping groups;
    private final List<Input> inputs;
    private final IntToDoubleFunction coefficients;
    private final boolean replacesIntercept;

    LevelEffect(
            String name,
            Grouping groups,
            List<Parameter> parameters,
            IntToDoubleFunction coefficients,
            boolean replacesIntercept) {
        this.name = name;
        this.groups = groups;
        this.coefficients = coefficients;
        this.replacesIntercept = replacesIntercept;
        inputs = Stream.<Input>concat(Stream.of(groups), parameters.stream()).toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Covariate groups() {
        return groups;
    }

    @Override
    public double coefficient(int level) {
        return coefficients.applyAsDouble(level);
    }

    @Override
    public boolean replacesIntercept() {
        return replacesIntercept;
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }
}
