package scr.plugin.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathUnsupportedOperationException;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import scr.api.model.Factor;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;
import scr.api.result.FittedModel;
import scr.api.result.MarginalLikelihood;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.support.stats.Diagnostics;

/**
 * The log marginal likelihood of a Bayesian fit, by bridge sampling between its stored states and a normal distribution
 * that is fitted to them. With l = posterior density / normal density, the estimate r solves mean over normal draws of
 * l / (l + r) = mean over states of r / (l + r).
 */
final class BridgeSampling {
    /** Beyond this a normal distribution fitted to a few hundred states overlaps the posterior too little. */
    private static final int MOST_PARAMETERS = 40;

    private static final int MOST_DRAWS = 300;
    private static final int ITERATIONS = 100;

    private final Chain chain;
    private final MarginalLikelihood likelihood;
    private final Conditional priors;

    private BridgeSampling(Chain chain, MarginalLikelihood likelihood) {
        this.chain = chain;
        this.likelihood = likelihood;
        priors = chain.conditional(chain.parameters(), chain.factors());
    }

    /** Returns it from at most so many states, with its Monte Carlo error, if it can be had. */
    static Optional<CriterionScore> of(FittedModel run, int states) {
        List<Parameter> parameters = run.chain().parameters();
        if (parameters.isEmpty() || parameters.size() > MOST_PARAMETERS) {
            return Optional.empty();
        }
        List<double[]> draws = new ArrayList<>();
        run.visitStates(
                states,
                () -> draws.add(
                        parameters.stream().mapToDouble(Parameter::linked).toArray()));
        try {
            return run.summary(MarginalLikelihood.class).stream()
                    .findFirst()
                    .map(likelihood -> new BridgeSampling(run.chain(), likelihood).estimate(draws, run.seed()));
        } catch (MathIllegalArgumentException | MathUnsupportedOperationException e) {
            // Some parameter has not moved, so the covariance of the states is singular.
            return Optional.empty();
        }
    }

    private CriterionScore estimate(List<double[]> draws, long seed) {
        // States that fitted the normal would seem too likely under it, so the others are used.
        double[][] fitted = IntStream.range(0, draws.size() / 2)
                .mapToObj(k -> draws.get(2 * k))
                .toArray(double[][]::new);
        double[] mean = IntStream.range(0, fitted[0].length)
                .mapToDouble(k ->
                        Stream.of(fitted).mapToDouble(draw -> draw[k]).average().orElseThrow())
                .toArray();
        MultivariateNormalDistribution normal = new MultivariateNormalDistribution(
                new Well19937c(seed),
                mean,
                new Covariance(fitted).getCovarianceMatrix().getData());
        int count = Math.min(MOST_DRAWS, fitted.length);
        double[] atStates = IntStream.range(0, count)
                .mapToDouble(k -> logRatio(draws.get(2 * (k * fitted.length / count) + 1), normal))
                .toArray();
        double[] atNormal = Stream.generate(normal::sample)
                .limit(count)
                .mapToDouble(draw -> logRatio(draw, normal))
                .toArray();
        priors.finish(mean);
        return solve(atStates, atNormal, mean.length);
    }

    private double logRatio(double[] position, MultivariateNormalDistribution normal) {
        double log = priors.at(position);
        for (Factor factor : chain.factors()) {
            log += log > Double.NEGATIVE_INFINITY && factor instanceof LatentFactor prior ? prior.logDensity() : 0;
        }
        return log > Double.NEGATIVE_INFINITY ? log + likelihood.log() - Math.log(normal.density(position)) : log;
    }

    /**
     * Iterates from log l at equally many draws of each kind. The error is that of the two means, by the delta method.
     */
    static CriterionScore solve(double[] atStates, double[] atNormal, int parameters) {
        double log = StatUtils.percentile(atStates, 50);
        double relativeVariance = 0;
        for (int k = 0; k < ITERATIONS; k++) {
            double logR = log;
            double[] above = Arrays.stream(atNormal)
                    .map(each -> 1 / (1 + Math.exp(logR - each)))
                    .toArray();
            double[] below = Arrays.stream(atStates)
                    .map(each -> 1 / (1 + Math.exp(each - logR)))
                    .toArray();
            log += Math.log(StatUtils.mean(above) / StatUtils.mean(below));
            double effective = Math.min(below.length, Diagnostics.of(below).essBulk());
            relativeVariance = StatUtils.variance(above) / Math.pow(StatUtils.mean(above), 2) / above.length
                    + StatUtils.variance(below) / Math.pow(StatUtils.mean(below), 2) / effective;
            if (Math.abs(log - logR) < 1e-8) {
                break;
            }
        }
        return CriterionScore.whole(log, parameters, Math.sqrt(relativeVariance));
    }
}
