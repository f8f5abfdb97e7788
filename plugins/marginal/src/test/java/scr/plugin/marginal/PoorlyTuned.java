package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/** The integrated sampler's moves, with a proposal that is well off centre. */
final class PoorlyTuned implements Sampler {
    static final String NAME = "poorly-tuned";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "For tests.";
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        unknowns.claimRest();
        ModelStructure model = new ModelStructure(chain);
        ParameterSpace space = new ParameterSpace(chain);
        List<IntegratedMoves> moves = new ArrayList<>();
        return List.of(adapting -> {
            if (moves.isEmpty()) {
                double[] position = space.position();
                moves.add(new IntegratedMoves(model, space, tune(model, space)));
                space.settle(position);
            }
            moves.get(0).run();
        });
    }

    private static Tuner.Tuned tune(ModelStructure model, ParameterSpace space) {
        try {
            Tuner.Tuned good = new Tuner(model, space, true).tune();
            SplittableRandom random = new SplittableRandom(1);
            List<double[]> points = new ArrayList<>();
            double[] logs = new double[200];
            for (int k = 0; k < logs.length; k++) {
                double[] z = DoubleStream.generate(random::nextGaussian)
                        .limit(space.size())
                        .toArray();
                logs[k] = -MultivariateT.squares(z) / 2;
                points.add(new double[z.length]);
                good.proposal()
                        .base()
                        .unwhiten(Arrays.stream(z).map(each -> each + 1.2).toArray(), points.get(k));
            }
            MultivariateT base = good.proposal()
                    .base()
                    .towards(
                            points,
                            DoubleStream.generate(() -> 1).limit(points.size()).toArray());

            return new Tuner.Tuned(
                    good.shared(),
                    good.quadrature(),
                    new PolynomialProposal(base, new Monomials(space.size()), points, logs, model.kernels()),
                    0.61,
                    "");
        } catch (NotIntegrable e) {
            throw new AssertionError(e);
        }
    }
}
