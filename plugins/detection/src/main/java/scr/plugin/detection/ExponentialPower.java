package scr.plugin.detection;

import java.util.List;
import java.util.function.Function;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.DetectionFunction;
import scr.api.model.Kernels;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Shape;

/** g = exp(-(d / sigma)^kappa). */
final class ExponentialPower implements DetectionFunction {
    private static final Rate KAPPA = Rate.positive("kappa", "shape of detection", 1.5, 0.6);

    @Override
    public String name() {
        return "exponential-power";
    }

    @Override
    public String summary() {
        return "g(d) = exp(-(d / sigma)^kappa).";
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.formula("sigma", HalfNormal.sigma(1).meaning()), Key.formula("kappa", KAPPA.meaning()));
    }

    @Override
    public Shape create(Context context, Function<Rate, Predictor> predictors) {
        Predictor sigma = predictors.apply(HalfNormal.sigma(context.spacing()));
        return new ExponentialPowerShape(sigma, predictors.apply(KAPPA), context.service(Kernels.class));
    }
}
