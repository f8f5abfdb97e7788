package scr.plugin.splines;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import scr.api.model.Input;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;
import scr.support.stats.StandardNormal;

/** The penalty of a spline as a prior: its curves' coefficients are independent normal(0, sd). */
record SmoothnessPrior(Parameter sd, List<Parameter> latents) implements LatentFactor {
    @Override
    public List<Input> inputs() {
        return Stream.<Input>concat(Stream.of(sd), latents.stream()).toList();
    }

    @Override
    public double logDensity() {
        double squares = 0;
        for (int k = 0; k < latents.size(); k++) {
            squares += latents.get(k).value() * latents.get(k).value();
        }
        return -squares / (2 * sd.value() * sd.value())
                - latents.size() * (Math.log(sd.value()) + StandardNormal.LOG_TWO_PI / 2);
    }

    @Override
    public double[] draw(RandomGenerator random) {
        return latents.stream()
                .mapToDouble(each -> sd.value() * random.nextGaussian())
                .toArray();
    }

    @Override
    public boolean isPenalty() {
        return true;
    }
}
