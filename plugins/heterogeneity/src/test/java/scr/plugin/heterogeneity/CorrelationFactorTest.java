package scr.plugin.heterogeneity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.model.Kernels;
import scr.testkit.PlainKernels;

class CorrelationFactorTest {
    private static final int SIZE = 40;
    private static final double DECAY = 0.3;

    private final Kernels kernels = new PlainKernels();
    private final SplittableRandom random = new SplittableRandom(5);
    private final MaximinOrder places = new MaximinOrder(
            IntStream.range(0, SIZE).toArray(),
            random.doubles(SIZE, 0, 10).toArray(),
            random.doubles(SIZE, 0, 10).toArray());

    private CorrelationFactor neighbours(int most) {
        return new VecchiaFactor(places, places.nearest(most), kernels);
    }

    /** Returns the largest difference between L L' and the exponential correlations. */
    private double error(CorrelationFactor root) {
        root.factorise(DECAY);
        double worst = 0;
        for (int j = 0; j < SIZE; j++) {
            double[] column = new double[SIZE];
            column[j] = 1;
            root.multiplyTransposed(column);
            root.multiply(column);
            for (int i = 0; i < SIZE; i++) {
                double exact = Math.exp(-DECAY * Math.sqrt(places.squaredDistance(i, j)));
                worst = Math.max(worst, Math.abs(column[i] - exact));
            }
        }
        return worst;
    }

    @Test
    void rootsReproduceTheCorrelations() {
        assertThat(error(new DenseCorrelationFactor(places, kernels))).isLessThan(1e-9);
        assertThat(error(neighbours(SIZE))).isLessThan(1e-9);
        assertThat(error(neighbours(15))).isBetween(1e-6, 0.02);
    }

    @Test
    void solvingUndoesMultiplying() {
        for (CorrelationFactor root : List.of(new DenseCorrelationFactor(places, kernels), neighbours(4))) {
            root.factorise(DECAY);
            double[] start = random.doubles(SIZE).toArray();
            double[] values = start.clone();
            root.multiply(values);
            root.solve(values);
            assertThat(values).containsExactly(start, within(1e-10));
        }
    }

    @Test
    void coincidentPlacesAndExtremeDecaysStayFinite() {
        MaximinOrder twice = new MaximinOrder(new int[] {0, 1, 2}, new double[] {0, 0, 1}, new double[3]);
        for (double decay : new double[] {0, 1e-14, 1, Double.POSITIVE_INFINITY}) {
            CorrelationFactor root = new DenseCorrelationFactor(twice, kernels);
            root.factorise(decay);
            assertThat(root.logDeterminant()).isFinite();
        }
    }

    @Test
    void cacheKeepsTheRootUsedLast() {
        CorrelationFactorCache roots = new CorrelationFactorCache(() -> new DenseCorrelationFactor(places, kernels), 2);
        CorrelationFactor current = roots.at(-1);
        double determinant = current.logDeterminant();
        for (double proposed = 0; proposed < 3; proposed++) {
            assertThat(roots.at(proposed).logDeterminant()).isGreaterThan(determinant);
            assertThat(roots.at(-1)).isSameAs(current);
            assertThat(current.logDeterminant()).isEqualTo(determinant);
        }
    }
}
