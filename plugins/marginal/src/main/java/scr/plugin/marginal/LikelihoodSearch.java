package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import scr.support.sampling.FiniteDifferences;
import scr.support.stats.StandardNormal;
import scr.support.text.Numbers;

/**
 * Maximises the integrated likelihood.
 *
 * <p>Latent effects b are integrated by Laplace's approximation: the function that is maximised over all unknowns gains
 * log p(b) - log det(H / 2 pi) / 2, where H is the curvature in b. The data's part of H is held while the search runs,
 * and measured again between searches.
 */
final class LikelihoodSearch implements ModeSearch.Objective {
    private static final double ROUGH = 0.01;
    private static final double TOLERANCE = 1e-5;
    private static final int LAPLACE_ROUNDS = 3;

    /** In units from the typical value. An estimate on a boundary stops here. */
    private static final double FURTHEST = 20;

    /** The least precision, in units, of the normal distribution that is drawn from. */
    private static final double FLATTEST = 0.1;

    /**
     * The farthest below the maximum, beyond half the number of unknowns, that a draw for checking the quadrature lies.
     */
    private static final double LIKELY = 5;

    private static final long SEED = 0x31;

    private final ParameterSpace space;
    private final QuadratureSearch search;
    private final int[] latents;
    private final FiniteDifferences differences;
    private double[][] information;
    private boolean adapting = true;

    /**
     * What every chain of a run shares.
     * @param quadrature that on which lives are drawn, which may be coarser than the one that was maximised
     * @param normal the approximation that is drawn from
     */
    record Maximum(
            SharedTerms shared,
            Quadrature quadrature,
            double[] position,
            Curvature curvature,
            MultivariateT normal,
            double logLikelihood,
            boolean converged,
            List<String> warnings,
            String nodes) {}

    LikelihoodSearch(ModelStructure model, ParameterSpace space) throws NotIntegrable {
        this.space = space;
        search = new QuadratureSearch(model, space, space.typical());
        latents = space.latents();
        differences = new FiniteDifferences(latents.length);
        information = new double[latents.length][latents.length];
    }

    @Override
    public double at(double[] position) {
        double adjustment = latents.length == 0 ? 0 : logLaplaceFactor(position);
        space.moveTo(position);
        return adjustment + space.logLatentPrior() > Double.NEGATIVE_INFINITY
                ? adjustment + search.integral().evaluate()
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void movedTo(double[] position) {
        if (adapting) {
            search.layOutAt(position);
        }
    }

    @Override
    public boolean allows(int k, double coordinate) {
        return Math.abs(coordinate - space.typical(k))
                <= FURTHEST * space.get(k).unit();
    }

    private double logLaplaceFactor(double[] position) {
        space.moveTo(position);
        double logPrior = space.logLatentPrior();
        double[][] curvature = curvatureInLatents(position, space::logLatentPrior);
        Arrays.setAll(curvature, j -> MathArrays.ebeAdd(curvature[j], information[j]));
        RealMatrix upper = new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0).getU();
        double logDeterminant = IntStream.range(0, latents.length)
                .mapToDouble(k -> Math.log(Math.abs(upper.getEntry(k, k))))
                .sum();
        double log = logPrior + (latents.length * StandardNormal.LOG_TWO_PI - logDeterminant) / 2;
        return log < Double.POSITIVE_INFINITY ? log : Double.NEGATIVE_INFINITY;
    }

    private double[][] curvatureInLatents(double[] position, DoubleSupplier function) {
        double[] whole = position.clone();
        ToDoubleFunction<double[]> ofLatents = values -> {
            IntStream.range(0, latents.length).forEach(k -> whole[latents[k]] = values[k]);
            space.moveTo(whole);
            return function.getAsDouble();
        };
        double[] at = Arrays.stream(latents).mapToDouble(k -> position[k]).toArray();
        differences.measure(ofLatents, at, ofLatents.applyAsDouble(at), k -> 0.01);
        return IntStream.range(0, latents.length)
                .mapToObj(j -> IntStream.range(0, latents.length)
                        .mapToDouble(k -> differences.curvature(j, k))
                        .toArray())
                .toArray(double[][]::new);
    }

    Maximum maximise() throws NotIntegrable {
        ModeSearch mode = space.startsAround(space.typical()).stream()
                .map(start -> maximise(start, ROUGH))
                .max(Comparator.comparingDouble(ModeSearch::value))
                .orElseThrow();
        search.layOutAt(mode.position());
        search.requireFit();
        if (!(mode.value() > Double.NEGATIVE_INFINITY)) {
            throw new NotIntegrable("its data are impossible at the parameters' typical values");
        }
        List<double[]> draws = drawsAround(mode);
        boolean accurate = search.refine(draws, Tuner.CHECKED_DRAWS, Double.POSITIVE_INFINITY);
        Quadrature forDraws = search.quadrature();
        boolean unbiased = search.removeBias(draws, Double.POSITIVE_INFINITY);
        adapting = false;
        mode = maximise(mode.position(), ROUGH);
        boolean converged = mode.run(TOLERANCE);
        mode.measureCentrally();
        List<String> warnings = new ArrayList<>(new Identifiability(space, mode.position(), mode.hessian()).warnings());
        if (!accurate) {
            warnings.add(
                    "The animals could not be integrated out as accurately as usual: the fit is on " + search.inWords()
                            + ". The estimates may be off by about that many standard errors. Leave out 'method' to sample the posterior.");
        }
        if (accurate && !unbiased) {
            warnings.add(
                    "The log likelihood may be off by about " + Numbers.format(search.bias(), 2)
                            + ", since finer nodes would not fit in memory. The estimates are not affected. Allow for twice that in differences of AIC.");
        }
        if (!converged) {
            warnings.add(
                    "The search for the maximum of the likelihood has not converged, so do not report the estimates. Simplify the model, or leave out 'method' to sample the posterior.");
        }
        return new Maximum(
                search.shared(),
                forDraws,
                mode.position(),
                mode.curvature(),
                normal(mode),
                mode.value(),
                converged,
                List.copyOf(warnings),
                search.inWords());
    }

    private ModeSearch maximise(double[] start, double tolerance) {
        double[] position = start;
        for (int round = 1; ; round++) {
            double[] ones = new double[latents.length];
            Arrays.fill(ones, 1);
            information = new Curvature(
                            curvatureInLatents(position, () -> search.integral().evaluate()), ones)
                    .matrix(Math::abs);
            ModeSearch mode = new ModeSearch(this, position, space.units());
            mode.run(tolerance);
            position = mode.position();
            if (latents.length == 0 || round == LAPLACE_ROUNDS) {
                return mode;
            }
        }
    }

    private static MultivariateT normal(ModeSearch mode) {
        return new MultivariateT(mode.position(), mode.curvature().covariance(FLATTEST));
    }

    private List<double[]> drawsAround(ModeSearch mode) {
        RandomGenerator random = new SplittableRandom(SEED);
        MultivariateT normal = normal(mode);
        Stream<double[]> draws = Stream.generate(() -> {
            double[] point = new double[space.size()];
            normal.unwhiten(
                    DoubleStream.generate(random::nextGaussian)
                            .limit(point.length)
                            .toArray(),
                    point);
            return point;
        });
        return Stream.concat(
                        Stream.of(mode.position()),
                        draws.limit(8L * Tuner.WINDOW_DRAWS)
                                .filter(point -> at(point) > mode.value() - space.size() / 2.0 - LIKELY))
                .limit(Tuner.WINDOW_DRAWS)
                .toList();
    }
}
