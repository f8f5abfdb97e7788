package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import scr.api.result.FittedModel;
import scr.api.result.MarginalLikelihood;
import scr.api.result.Summary;

/** The integrated likelihood of a finished fit, on a quadrature that suits its stored states. */
final class LikelihoodSummary implements Summary<MarginalLikelihood> {
    /** The work of an evaluation above which a thousand of them would keep a user waiting for minutes. */
    private static final double MOST_WORK = 5e7;

    @Override
    public String name() {
        return "marginal-likelihood";
    }

    @Override
    public String summary() {
        return "The likelihood with every life summed out, for comparing models whose animals are independent.";
    }

    @Override
    public Class<MarginalLikelihood> type() {
        return MarginalLikelihood.class;
    }

    @Override
    public List<MarginalLikelihood> summarise(FittedModel fit) {
        if (ModelStructure.obstacle(fit.chain()).isPresent() || fit.states() == 0) {
            return List.of();
        }
        ParameterSpace space = new ParameterSpace(fit.chain());
        List<double[]> draws = new ArrayList<>();
        fit.visitStates(Tuner.WINDOW_DRAWS, () -> draws.add(space.position()));
        double[] mean = IntStream.range(0, space.size())
                .mapToDouble(k ->
                        draws.stream().mapToDouble(draw -> draw[k]).average().orElseThrow())
                .toArray();
        ModelStructure model = new ModelStructure(fit.chain());
        try {
            QuadratureSearch search = new QuadratureSearch(model, space, mean);
            return search.count().evaluation() < MOST_WORK && search.refine(draws, Tuner.CHECKED_DRAWS, MOST_WORK)
                    ? List.of(finish(search, draws))
                    : List.of();
        } catch (NotIntegrable e) {
            return List.of();
        }
    }

    private static Likelihood finish(QuadratureSearch search, List<double[]> draws) {
        search.removeBias(draws, MOST_WORK);
        return new Likelihood(search.integral(), Math.max(search.error(), search.bias()));
    }

    private record Likelihood(Integral integral, double error) implements MarginalLikelihood {
        @Override
        public double[] logByAnimal() {
            return integral.conditionalLogs();
        }

        @Override
        public double log() {
            return integral.evaluate();
        }
    }
}
