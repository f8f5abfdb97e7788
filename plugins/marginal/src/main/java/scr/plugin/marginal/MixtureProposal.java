package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import scr.support.stats.LogSums;

/** A mixture of t distributions, for a posterior that is bent or has several modes. It is immutable. */
final class MixtureProposal implements Proposal {
    private static final int COMPONENTS = 8;
    private static final int ITERATIONS = 12;

    /** The share of the one wide component, which keeps exploring what the others have not found. */
    private static final double DEFENSIVE = 0.15;

    private final MultivariateT base;
    private final List<MultivariateT> components;
    private final double[] shares;

    /** Creates it with the base itself as the last component. */
    private MixtureProposal(MultivariateT base, List<MultivariateT> others, double[] weights) {
        this.base = base;
        components = Stream.concat(others.stream(), Stream.of(base)).toList();
        shares = Arrays.copyOf(MathArrays.normalizeArray(weights, 1 - DEFENSIVE), components.size());
        shares[others.size()] = DEFENSIVE;
    }

    /** Returns one that gives equal shares to some distributions, and has the first as its base. */
    static MixtureProposal of(List<MultivariateT> components) {
        return new MixtureProposal(
                components.get(0),
                components,
                DoubleStream.generate(() -> 1).limit(components.size()).toArray());
    }

    /** Fits one to weighted points by the EM algorithm, from centres that are drawn among them. */
    static MixtureProposal fit(MultivariateT start, List<double[]> points, double[] weights, RandomGenerator random) {
        MultivariateT base = start.towards(points, weights);
        double[] cumulative = weights.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        List<MultivariateT> components = new ArrayList<>();
        for (int k = 0; k < COMPONENTS; k++) {
            int found = Arrays.binarySearch(cumulative, cumulative[cumulative.length - 1] * random.nextDouble());
            components.add(base.narrowedAround(points.get(found >= 0 ? found : -found - 1)));
        }
        double[] totals = DoubleStream.generate(() -> 1).limit(COMPONENTS).toArray();
        double[] z = new double[base.size()];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[][] own = new double[COMPONENTS][points.size()];
            for (int i = 0; i < points.size(); i++) {
                double[] logs = new double[COMPONENTS];
                for (int k = 0; k < COMPONENTS; k++) {
                    logs[k] = Math.log(totals[k]) + components.get(k).logDensityAt(points.get(i), z);
                }
                double total = LogSums.of(logs);
                for (int k = 0; k < COMPONENTS; k++) {
                    own[k][i] = weights[i] * Math.exp(logs[k] - total);
                }
            }
            for (int k = 0; k < COMPONENTS; k++) {
                totals[k] = Arrays.stream(own[k]).sum();
                components.set(k, totals[k] > 0 ? components.get(k).towards(points, own[k]) : components.get(k));
            }
        }
        return new MixtureProposal(base, components, totals);
    }

    @Override
    public MultivariateT base() {
        return base;
    }

    @Override
    public double[] scratch() {
        return new double[base.size()];
    }

    @Override
    public double logDensity(double[] z, double[] scratch) {
        double[] x = new double[z.length];
        base.unwhiten(z, x);
        double[] logs = new double[shares.length];
        Arrays.setAll(logs, k -> Math.log(shares[k]) + components.get(k).logDensityAt(x, scratch));
        return LogSums.of(logs);
    }

    @Override
    public void draw(RandomGenerator random, double[] z, double[] scratch) {
        int chosen = 0;
        for (double rest = random.nextDouble() - shares[0];
                rest >= 0 && chosen < shares.length - 1;
                rest -= shares[chosen]) {
            chosen++;
        }
        MultivariateT.draw(random, z);
        components.get(chosen).unwhiten(z, scratch);
        base.whiten(scratch, z);
    }
}
