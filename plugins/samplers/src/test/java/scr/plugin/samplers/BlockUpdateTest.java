package scr.plugin.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.model.Effect;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;

/** A tuned block on a skewed, correlated density: x is the log of a gamma variate, and y is normal around x. */
class BlockUpdateTest {
    private static final double SHAPE = 12;
    private static final int DRAWS = 60_000;

    private static final class Target implements Conditional {
        final double[] state = {0, 0};
        final boolean cheap;

        Target(boolean cheap) {
            this.cheap = cheap;
        }

        @Override
        public double begin(double[] position) {
            System.arraycopy(state, 0, position, 0, 2);
            return at(position);
        }

        @Override
        public double at(double[] position) {
            return SHAPE * position[0] - Math.exp(position[0]) - 8 * Math.pow(position[1] - position[0], 2);
        }

        @Override
        public void finish(double[] position) {
            System.arraycopy(position, 0, state, 0, 2);
        }

        @Override
        public boolean byLevel(double[] position, Effect effect, double[] out) {
            return false;
        }

        @Override
        public boolean isCheap() {
            return cheap;
        }
    }

    private static <T> T fake(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** Returns draws of x, with every log acceptance ratio after warm-up multiplied by a factor. */
    private static double[] draw(boolean cheap, double factor) {
        Target target = new Target(cheap);
        RandomGenerator random = new SplittableRandom(1);
        double[] applied = {1};
        Chain chain = fake(Chain.class, (self, method, args) -> switch (method.getName()) {
            case "random" -> random;
            case "conditional" -> target;
            default -> random.nextExponential() > -applied[0] * (double) args[0];
        });
        Parameter parameter = fake(Parameter.class, (self, method, args) -> 1.0);
        BlockUpdate update = new BlockUpdate(chain, List.of(parameter, parameter));
        for (int sweep = 0; sweep < 500; sweep++) {
            update.run(true);
        }
        applied[0] = factor;
        double[] draws = new double[DRAWS];
        for (int sweep = 0; sweep < DRAWS; sweep++) {
            update.run(false);
            draws[sweep] = target.state[0];
        }
        return draws;
    }

    /** Returns the largest error in the first three moments, as a multiple of what chance allows. */
    private static double error(double[] draws) {
        double mean = StatUtils.mean(draws);
        double variance = StatUtils.variance(draws);
        double skew = Arrays.stream(draws).map(x -> Math.pow(x - mean, 3)).sum() / DRAWS / Math.pow(variance, 1.5);
        // The third cumulant is the slope of the second.
        double second = Gamma.trigamma(SHAPE);
        double third = (Gamma.trigamma(SHAPE + 0.01) - Gamma.trigamma(SHAPE - 0.01)) / 0.02;
        return Math.max(
                Math.abs(mean - Gamma.digamma(SHAPE)) / 0.005,
                Math.max(Math.abs(variance / second - 1) / 0.05, Math.abs(skew - third / Math.pow(second, 1.5)) / 0.1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void drawsHaveTheDensitysMomentsUnlessTheRatioIsWrong(boolean cheap) {
        assertEquals(0, error(draw(cheap, 1)), 1);
        assertTrue(error(draw(cheap, 0.5)) > 1);
    }

    @Test
    void reflectionsOvershootMoreOftenThanStepsAlongTheGradient() {
        double reflected = lagOne(draw(true, 1));
        double stepped = lagOne(draw(false, 1));
        assertTrue(
                reflected < Math.min(0, stepped) - 0.15, "The autocorrelations are " + reflected + " and " + stepped);
    }

    private static double lagOne(double[] draws) {
        return new PearsonsCorrelation()
                .correlation(Arrays.copyOf(draws, DRAWS - 1), Arrays.copyOfRange(draws, 1, DRAWS));
    }
}
