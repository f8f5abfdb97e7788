package scr.plugin.heterogeneity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import scr.api.model.Context;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;
import scr.api.model.Rate;

/** The prior of a two-group mixture: each latent is 1 (high) with probability weight, else 0; and low &le; high. */
final class Mixture implements LatentFactor {

    private final Rate rate;
    private final Parameter low;
    private final Parameter high;
    private final Parameter weight;
    private final List<Parameter> indicators;
    private final Effect effect;

    Mixture(TermArguments call, Grouping groups) {
        Context context = call.context();
        rate = call.host().rate();
        MixtureValues values = MixtureValues.add(call, "a group");
        low = values.low();
        high = values.high();
        weight = values.weight();
        indicators = context.latents(call.prefix(), groups.levels());
        Parameter[] isHigh = indicators.toArray(new Parameter[0]);
        List<Parameter> read = new ArrayList<>(List.of(low, high));
        read.addAll(indicators);
        effect = new LevelEffect("fm", groups, read, level -> values.linked(isHigh[level].value() > 0), true);
    }

    Rate rate() {
        return rate;
    }

    Parameter low() {
        return low;
    }

    Parameter high() {
        return high;
    }

    Parameter weight() {
        return weight;
    }

    Effect effect() {
        return effect;
    }

    @Override
    public List<Parameter> latents() {
        return indicators;
    }

    @Override
    public List<Input> inputs() {
        return Stream.<Input>concat(Stream.of(low, high, weight), indicators.stream())
                .toList();
    }

    @Override
    public double logDensity() {
        if (low.linked() > high.linked()) {
            return Double.NEGATIVE_INFINITY;
        }
        int highs = 0;
        for (int k = 0; k < indicators.size(); k++) {
            highs += indicators.get(k).value() > 0 ? 1 : 0;
        }
        return logProbability(highs, indicators.size() - highs, weight.value());
    }

    /** Returns the log probability of one sequence of highs and lows. */
    static double logProbability(int highs, int lows, double weight) {
        return (highs == 0 ? 0 : highs * Math.log(weight)) + (lows == 0 ? 0 : lows * Math.log1p(-weight));
    }

    @Override
    public double[] draw(RandomGenerator random) {
        double[] values = new double[indicators.size()];
        Arrays.setAll(values, k -> random.nextDouble() < weight.value() ? 1 : 0);
        return values;
    }
}
