package scr.plugin.splines;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import scr.api.model.Factor;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.support.sampling.StepSize;

/**
 * Updates the SD of each spline in two ways: with its coefficients held, which suits strong data, and with them scaled
 * along, which suits weak data. The general samplers move the coefficients.
 */
final class SmoothnessSampler implements Sampler {
    @Override
    public String name() {
        return "spline-smoothness";
    }

    @Override
    public String summary() {
        return "Updates a spline's SD alone, and together with the size of its coefficients.";
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        List<Update> updates = new ArrayList<>();
        for (Factor factor : chain.factors()) {
            if (factor instanceof SmoothnessPrior prior && unknowns.parameters().contains(prior.sd())) {
                unknowns.claim(List.of(prior.sd()));
                updates.add(new Scaling(chain, List.of(prior.sd()), 4));
                updates.add(new Scaling(
                        chain,
                        Stream.concat(Stream.of(prior.sd()), prior.latents().stream())
                                .toList(),
                        1));
            }
        }
        return updates;
    }

    /** A random walk on the first parameter, log sd, which multiplies any others by the same factor. */
    private static final class Scaling implements Update {
        private final Chain chain;
        private final Conditional conditional;
        private final int steps;
        private final StepSize step = new StepSize(0.5, 1e-3, 5, 0.44);
        private final double[] from;
        private final double[] to;

        Scaling(Chain chain, List<Parameter> parameters, int steps) {
            this.chain = chain;
            this.steps = steps;
            conditional = chain.conditional(parameters, List.of());
            from = new double[parameters.size()];
            to = new double[from.length];
        }

        @Override
        public void run(boolean adapting) {
            for (int k = 0; k < steps; k++) {
                double before = conditional.begin(from);
                double shift = step.size() * chain.random().nextGaussian();
                to[0] = from[0] + shift;
                for (int i = 1; i < to.length; i++) {
                    to[i] = from[i] * Math.exp(shift);
                }
                double jacobian = (to.length - 1) * shift;
                conditional.finish(step.accept(chain, conditional.at(to) - before + jacobian, adapting) ? to : from);
            }
        }

        @Override
        public void save(DataOutput out) throws IOException {
            step.save(out);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            step.restore(in);
        }
    }
}
