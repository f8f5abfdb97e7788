package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import scr.support.stats.LogSums;

/**
 * Tunes the integrated sampler: the posterior's mode, a quadrature that suits the draws around it, and a proposal. It
 * has a seed of its own and starts from the typical values, so that the result depends on the model and data alone.
 */
final class Tuner implements ModeSearch.Objective {
    static final int CHECKED_DRAWS = 8;
    static final int WINDOW_DRAWS = 16;

    private static final long SEED = 0x1D7;
    private static final double MODE_TOLERANCE = 0.02;

    /** The least precision, in units, that a direction starts with. */
    private static final double FLATTEST = 0.2;

    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 7;
    private static final int TRIAL_DRAWS = 64;

    /** Below this share of effective draws, a round's proposal is not yet good enough to fit the polynomial on. */
    private static final double SETTLED = 0.2;

    /** Above this share in the first round, the draws that the quadrature was checked at stand for the posterior. */
    private static final double NEARLY_NORMAL = 0.4;

    /** Below this share the sampler of lives is likely to do better. */
    private static final double USABLE = 0.03;

    /** Below this share a mixture is tried as well. */
    private static final double GOOD = 0.5;

    private static final int MIXTURE_ROUNDS = 10;
    private static final int MIXTURE_DRAWS = 400;
    private static final String TOO_IRREGULAR = "its posterior is too irregular for independent proposals";

    /** The integral may turn out this many times the work that it was chosen on. */
    private static final double OVERRUN = 4;

    private final ModelStructure model;
    private final ParameterSpace space;
    private final boolean requested;
    private final QuadratureSearch search;
    private final RandomGenerator random = new SplittableRandom(SEED);
    private boolean nearlyNormal;
    private boolean settled;

    /**
     * What every chain of a run shares.
     *
     * @param efficiency the share of the proposal's draws that are effective
     * @param nodes the quadrature in words
     */
    record Tuned(SharedTerms shared, Quadrature quadrature, Proposal proposal, double efficiency, String nodes) {}

    /** Draws with their log posterior, and its difference from the log of the density that they were drawn from. */
    private record Sample(List<double[]> points, double[] logs, double[] weights) {
        double efficiency() {
            double sum = Arrays.stream(weights).sum();
            return sum > 0 ? sum * sum / MathArrays.linearCombination(weights, weights) / weights.length : 0;
        }
    }

    /** Prepares to tune. If the user has not requested this sampler, it gives up once the other looks the better. */
    Tuner(ModelStructure model, ParameterSpace space, boolean requested) throws NotIntegrable {
        this.model = model;
        this.space = space;
        this.requested = requested;
        search = new QuadratureSearch(model, space, space.start());
    }

    @Override
    public double at(double[] position) {
        double prior = space.moveTo(position);
        return prior > Double.NEGATIVE_INFINITY ? prior + search.integral().evaluate() : prior;
    }

    @Override
    public void movedTo(double[] position) {
        search.layOutAt(position);
    }

    @Override
    public boolean allows(int k, double coordinate) {
        return space.get(k).logPrior(coordinate) > Double.NEGATIVE_INFINITY;
    }

    Tuned tune() throws NotIntegrable {
        List<MultivariateT> modes = findModes();
        MultivariateT base = modes.get(0);
        refine(sample(base, 2 * WINDOW_DRAWS));
        Proposal proposal = modes.size() == 1 ? fitPolynomial(base) : MixtureProposal.of(modes);
        Sample trial = sample(proposal, TRIAL_DRAWS);
        if (modes.size() > 1 || trial.efficiency() < GOOD || !settled) {
            Proposal mixture = fitMixture(modes.size() > 1 ? proposal : MixtureProposal.of(List.of(proposal.base())));
            Sample other = sample(mixture, MIXTURE_DRAWS);
            if (modes.size() > 1
                    || other.efficiency() > sample(proposal, MIXTURE_DRAWS).efficiency()) {
                proposal = mixture;
                trial = other;
            }
        }
        if (trial.efficiency() < (requested ? Double.MIN_NORMAL : USABLE)) {
            throw new NotIntegrable(TOO_IRREGULAR);
        }
        if (!nearlyNormal) {
            refine(trial);
        }
        return new Tuned(search.shared(), search.quadrature(), proposal, trial.efficiency(), search.inWords());
    }

    /** Returns the integral, evaluated at the posterior's mode. */
    Integral integralAtMode() throws NotIntegrable {
        double[] mode = new double[space.size()];
        findModes().get(0).unwhiten(mode.clone(), mode);
        at(mode);
        return search.integral();
    }

    /** Returns Laplace's approximation at the mode that each start leads to, the highest first. */
    private List<MultivariateT> findModes() throws NotIntegrable {
        List<ModeSearch> modes = new ArrayList<>();
        for (double[] start : space.startsAround(space.start())) {
            modes.add(new ModeSearch(this, start, space.units()));
            modes.get(modes.size() - 1).run(MODE_TOLERANCE);
        }
        modes.sort(Comparator.comparingDouble(ModeSearch::value).reversed());
        if (modes.size() > 1) {
            search.layOutAt(modes.get(0).position());
        }
        search.requireFit();
        if (!(modes.get(0).value() > Double.NEGATIVE_INFINITY)) {
            throw new NotIntegrable("its data are impossible at the parameters' typical values");
        }
        return modes.stream().map(this::approximation).toList();
    }

    private MultivariateT approximation(ModeSearch mode) {
        double[][] hessian = mode.hessian();
        // A flat prior has no curvature, but its bounds still limit the posterior.
        IntStream.range(0, space.size()).forEach(k -> hessian[k][k] = Math.max(hessian[k][k], space.priorPrecision(k)));
        return new MultivariateT(mode.position(), new Curvature(hessian, space.units()).covariance(FLATTEST));
    }

    /** Fits a mixture by rounds of importance sampling, each to the draws of all the rounds so far. */
    private Proposal fitMixture(Proposal first) throws NotIntegrable {
        List<double[]> points = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        Proposal proposal = first;
        for (int round = 0; round < MIXTURE_ROUNDS; round++) {
            Sample sample = sample(proposal, MIXTURE_DRAWS);
            if (round >= FEWEST_ROUNDS && sample.efficiency() > GOOD) {
                break;
            }
            // Cutting the largest weights keeps a lucky draw from deciding a component, and a better round counts for
            // more.
            double largest = 1 / Math.sqrt(MIXTURE_DRAWS);
            points.addAll(sample.points());
            Arrays.stream(sample.weights())
                    .forEach(weight -> weights.add(Math.min(weight, largest) * Math.sqrt(sample.efficiency())));
            if (round % FEWEST_ROUNDS == 0) {
                refine(sample);
            }
            proposal = MixtureProposal.fit(
                    proposal.base(),
                    points,
                    weights.stream().mapToDouble(Double::doubleValue).toArray(),
                    random);
        }
        return proposal;
    }

    private Sample sample(Proposal proposal, int count) {
        double[] scratch = proposal.scratch();
        return sample(proposal.base(), count, z -> {
            proposal.draw(random, z, scratch);
            return proposal.logDensity(z, scratch);
        });
    }

    private Proposal fitPolynomial(MultivariateT first) throws NotIntegrable {
        Monomials monomials = new Monomials(space.size());
        int count = 30 + Math.max(monomials.count() * 2 / 3, 6 * space.size());
        List<double[]> points = new ArrayList<>();
        DoubleStream.Builder logs = DoubleStream.builder();
        MultivariateT base = first;
        double efficiency = 0;
        for (int round = 0; round < MOST_ROUNDS && (round < FEWEST_ROUNDS || efficiency < SETTLED); round++) {
            Sample sample = sample(base, count);
            efficiency = sample.efficiency();
            nearlyNormal |= round == 0 && efficiency > NEARLY_NORMAL;
            if (efficiency == 0) {
                throw new NotIntegrable(TOO_IRREGULAR);
            }
            for (int k = 0; k < count; k++) {
                if (sample.logs()[k] > Double.NEGATIVE_INFINITY) {
                    points.add(sample.points().get(k));
                    logs.add(sample.logs()[k]);
                }
            }
            base = base.towards(sample.points(), sample.weights());
        }
        settled = efficiency >= SETTLED;
        return new PolynomialProposal(base, monomials, points, logs.build().toArray(), model.kernels());
    }

    private Sample sample(MultivariateT base, int count) {
        return sample(base, count, z -> {
            MultivariateT.draw(random, z);
            return MultivariateT.logDensity(z);
        });
    }

    /** Draws by a function that writes whitened coordinates and returns their log density. */
    private Sample sample(MultivariateT base, int count, ToDoubleFunction<double[]> draw) {
        List<double[]> points = new ArrayList<>();
        double[] logs = new double[count];
        double[] logWeights = new double[count];
        double[] z = new double[space.size()];
        for (int k = 0; k < count; k++) {
            double logDensity = draw.applyAsDouble(z);
            points.add(new double[z.length]);
            base.unwhiten(z, points.get(k));
            logs[k] = at(points.get(k));
            logWeights[k] = logs[k] - logDensity;
        }
        double total = LogSums.of(logWeights);
        return new Sample(
                points,
                logs,
                Arrays.stream(logWeights)
                        .map(each -> each > Double.NEGATIVE_INFINITY ? Math.exp(each - total) : 0)
                        .toArray());
    }

    /** Fits the quadrature to those of a sample's draws that could have come from the posterior. */
    private void refine(Sample sample) throws NotIntegrable {
        double least = 0.1 / sample.weights().length;
        List<double[]> likely = IntStream.range(0, sample.weights().length)
                .filter(k -> sample.weights()[k] > least)
                .mapToObj(sample.points()::get)
                .toList();
        if (likely.isEmpty()) {
            throw new NotIntegrable(TOO_IRREGULAR);
        }
        WorkCount count = search.count();
        double mostWork = requested
                ? Double.POSITIVE_INFINITY
                : OVERRUN * count.ofLives(space.size()) * count.evaluation() / count.integrated(space.size());
        if (!search.refine(withExtremes(likely), CHECKED_DRAWS, mostWork)) {
            throw new NotIntegrable("no quadrature of a usable size is accurate enough for it");
        }
    }

    /** Returns a few of some draws, and if they are many, those that are extreme in a parameter too. */
    private List<double[]> withExtremes(List<double[]> draws) {
        Stream<double[]> extremes = IntStream.range(0, draws.size() > 2 * WINDOW_DRAWS ? space.size() : 0)
                .mapToObj(k -> Comparator.<double[]>comparingDouble(draw -> draw[k]))
                .flatMap(order -> Stream.of(Collections.min(draws, order), Collections.max(draws, order)));
        return Stream.concat(draws.stream().limit(WINDOW_DRAWS), extremes)
                .distinct()
                .toList();
    }
}
