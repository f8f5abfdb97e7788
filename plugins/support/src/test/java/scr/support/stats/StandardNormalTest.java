package scr.support.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class StandardNormalTest {
    private static double exactTail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    @Test
    void tailIsAccurateNearAndFar() {
        for (double z = 0; z < 36; z += 0.0137) {
            assertThat(StandardNormal.tail(z)).isCloseTo(exactTail(z), within(1e-10));
            assertThat(StandardNormal.tail(z)).isCloseTo(exactTail(z), withinPercentage(1e-4));
        }
    }

    @Test
    void intervalsKeepTheirDigitsInBothTails() {
        assertThat(StandardNormal.between(-1.96, 1.96)).isCloseTo(0.9500042, within(1e-7));
        assertThat(StandardNormal.between(9, 10)).isCloseTo(1.128512e-19, withinPercentage(1e-3));
        assertThat(StandardNormal.between(-10, -9)).isEqualTo(StandardNormal.between(9, 10));
    }

    @Test
    void slicesAreAdjoiningIntervals() {
        double[] slices = new double[9];
        StandardNormal.slices(-2.25, 0.5, slices.length, slices);
        for (int k = 0; k < slices.length; k++) {
            assertThat(slices[k]).isCloseTo(StandardNormal.between(-2.25 + k * 0.5, -1.75 + k * 0.5), within(1e-15));
        }
    }

    @Test
    void manyNarrowSlicesAreAsAccurate() {
        for (double width : new double[] {0.29, 0.05}) {
            double[] slices = new double[(int) (12 / width)];
            StandardNormal.slices(-6.1, width, slices.length, slices);
            for (int k = 0; k < slices.length; k++) {
                double exact = Erf.erf((-6.1 + k * width) / Math.sqrt(2), (-6.1 + (k + 1) * width) / Math.sqrt(2)) / 2;
                assertThat(slices[k]).isCloseTo(exact, within(Math.min(1e-10, 1e-6 * exact)));
            }
        }
    }

    @Test
    void truncatedDrawsFollowTheNormal() {
        RandomGenerator random = new SplittableRandom(1);
        for (double[] range : new double[][] {{-1, 1.2}, {-0.5, 3}, {0.1, 2}, {-12.4, -12}}) {
            double width = (range[1] - range[0]) / 8;
            double[] expected = new double[8];
            long[] counts = new long[8];
            StandardNormal.slices(range[0], width, 8, expected);
            for (int k = 0; k < 20_000; k++) {
                counts[(int) ((StandardNormal.truncated(range[0], range[1], random) - range[0]) / width)]++;
            }
            assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(1e-3);
        }
    }
}
