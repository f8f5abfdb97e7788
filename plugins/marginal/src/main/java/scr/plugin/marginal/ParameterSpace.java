package scr.plugin.marginal;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;

/** The free parameters of a chain as a point, each on its link scale. */
final class ParameterSpace {
    private static final int STARTS = 5;
    private static final int GRID = 400;
    private static final double GRID_STEP = 0.05;

    private final List<Parameter> parameters;
    private final Conditional priors;
    private final LatentFactor[] latentPriors;
    private final double[] typical;

    /** Takes the current values for the typical ones. */
    ParameterSpace(Chain chain) {
        this(chain, List.of());
    }

    /** Leaves out some penalties and their parameters, so that what they penalise is free. */
    private ParameterSpace(Chain chain, List<LatentFactor> ignored) {
        parameters = chain.parameters().stream()
                .filter(parameter -> ignored.stream().noneMatch(penalty -> governs(chain, parameter, penalty)))
                .toList();
        priors = chain.conditional(parameters, chain.factors());
        latentPriors =
                latentPriors(chain).filter(prior -> !ignored.contains(prior)).toArray(LatentFactor[]::new);
        typical = position();
    }

    /** Returns the space of maximum likelihood, which has no penalty but those that the user has fixed. */
    static ParameterSpace unpenalised(Chain chain) {
        return new ParameterSpace(
                chain,
                latentPriors(chain)
                        .filter(prior -> prior.isPenalty()
                                && chain.parameters().stream().anyMatch(each -> governs(chain, each, prior)))
                        .toList());
    }

    private static Stream<LatentFactor> latentPriors(Chain chain) {
        return chain.factors().stream().filter(LatentFactor.class::isInstance).map(LatentFactor.class::cast);
    }

    private static boolean governs(Chain chain, Parameter parameter, LatentFactor prior) {
        return !parameter.isLatent() && chain.reads(prior, parameter);
    }

    /** Returns the indices of the random effects. */
    int[] latents() {
        return IntStream.range(0, size())
                .filter(k -> Stream.of(latentPriors)
                        .anyMatch(prior -> prior.latents().contains(get(k))))
                .toArray();
    }

    boolean contains(Parameter parameter) {
        return parameters.contains(parameter);
    }

    int size() {
        return parameters.size();
    }

    Parameter get(int k) {
        return parameters.get(k);
    }

    double typical(int k) {
        return typical[k];
    }

    double[] units() {
        return parameters.stream().mapToDouble(Parameter::unit).toArray();
    }

    double[] position() {
        double[] position = new double[size()];
        read(position);
        return position;
    }

    void read(double[] position) {
        for (int k = 0; k < position.length; k++) {
            position[k] = parameters.get(k).linked();
        }
    }

    /** Moves the parameters, and returns their log prior with that of the latent effects. */
    double moveTo(double[] position) {
        double sum = priors.at(position);
        return sum > Double.NEGATIVE_INFINITY ? sum + logLatentPrior() : sum;
    }

    double logLatentPrior() {
        double sum = 0;
        for (LatentFactor prior : latentPriors) {
            sum += prior.logDensity();
        }
        return sum;
    }

    /** Leaves the parameters at a position, and has the chain forget the terms that it holds. */
    void settle(double[] position) {
        priors.finish(position);
    }

    /** Returns the typical values. */
    double[] typical() {
        return typical.clone();
    }

    /** Returns the typical values, each moved towards where its prior has its mass. */
    double[] start() {
        return IntStream.range(0, size())
                .mapToDouble(k -> onGrid(
                        k,
                        IntStream.rangeClosed(-GRID, GRID)
                                .boxed()
                                .max(Comparator.comparingDouble(
                                        i -> get(k).logPrior(onGrid(k, i)) - 2 * Math.pow(i * GRID_STEP, 2)))
                                .orElseThrow()))
                .toArray();
    }

    /**
     * Returns where to search for modes: at one position, or around it if there are latent classes. Those are alike at
     * the typical values, which is a saddle, and tend to have several modes.
     */
    List<double[]> startsAround(double[] position) {
        if (Stream.of(latentPriors).noneMatch(prior -> prior.latents().isEmpty())) {
            return List.of(position);
        }
        RandomGenerator random = new SplittableRandom(STARTS);
        List<double[]> starts = Stream.generate(() -> IntStream.range(0, size())
                        .mapToDouble(k -> position[k] + get(k).unit() * random.nextDouble(-0.7, 0.7))
                        .toArray())
                .limit(100 * STARTS)
                .filter(start -> moveTo(start) > Double.NEGATIVE_INFINITY)
                .limit(STARTS)
                .toList();
        return starts.isEmpty() ? List.of(position) : starts;
    }

    /** Returns a position near another, at which no coefficient is 0 and no two are equal. */
    double[] beside(double[] position) {
        return IntStream.range(0, size())
                .mapToDouble(k -> position[k] + get(k).unit() * (0.1 + 0.1 * (k * 0.618 % 1)))
                .toArray();
    }

    /** Returns the precision of a parameter's prior near its typical value, in its units. */
    double priorPrecision(int k) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = -GRID; i <= GRID; i++) {
            double weight = Math.exp(get(k).logPrior(onGrid(k, i)));
            total += weight;
            sum += weight * i;
            squares += weight * i * i;
        }
        return total > 0 ? 1 / (Math.pow(GRID_STEP, 2) * (squares / total - Math.pow(sum / total, 2) + 1.0 / 12)) : 0;
    }

    private double onGrid(int k, int index) {
        return typical[k] + index * GRID_STEP * get(k).unit();
    }
}
