package scr.support.model;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import scr.api.model.Input;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;

/**
 * A constraint on parameters that keeps the labels of latent classes from switching. The priors are cut to where it
 * holds.
 *
 * @since 0.2.0
 */
public final class LabelOrder implements LatentFactor {
    private final Supplier<List<Input>> inputs;
    private final BooleanSupplier holds;

    /** Creates it. The inputs are asked for once the model has started. */
    public LabelOrder(Supplier<List<Input>> inputs, BooleanSupplier holds) {
        this.inputs = inputs;
        this.holds = holds;
    }

    @Override
    public List<Input> inputs() {
        return inputs.get();
    }

    @Override
    public double logDensity() {
        return holds.getAsBoolean() ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public List<Parameter> latents() {
        return List.of();
    }

    @Override
    public double[] draw(RandomGenerator random) {
        return new double[0];
    }
}
