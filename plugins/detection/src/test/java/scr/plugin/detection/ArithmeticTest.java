package scr.plugin.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import scr.api.model.Visit;

/** The vector arithmetic against its scalar twin, which is the JDK's own. It runs on any processor, however slowly. */
class ArithmeticTest {
    private static final int BLOCKS = 5;
    private static final int N = BLOCKS * Arithmetic.BLOCK;

    private final Arithmetic vector = new VectorArithmetic();
    private final Arithmetic scalar = new ScalarArithmetic();
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] blocks = {96, 0, 32, 16, 112};
    private DetectorIndex layout;

    @BeforeEach
    void layOut() {
        layout = new DetectorIndex(IntStream.range(0, 128)
                .mapToObj(k ->
                        new Visit("s", k, 0, 0, "d" + k, 5e5 + random.nextDouble(900), 7e6 + random.nextDouble(900), 1))
                .toList());
    }

    private double[] uniform(int n, double low, double high) {
        return random.doubles(n, low, high).toArray();
    }

    private double[] logUniform(int n, double low, double high) {
        return random.doubles(n, Math.log(low), Math.log(high)).map(Math::exp).toArray();
    }

    private void agree(double[] input, BiConsumer<Arithmetic, double[]> operation) {
        double[] fast = input.clone();
        double[] plain = input.clone();
        operation.accept(vector, fast);
        operation.accept(scalar, plain);
        assertThat(plain).isNotEqualTo(input);
        for (int k = 0; k < input.length; k++) {
            assertThat(fast[k]).isCloseTo(plain[k], within(1e-12 * Math.abs(plain[k])));
        }
    }

    @Test
    void expAndLogAgreeOverTheWholeRange() {
        agree(uniform(1003, -720, 720), (twin, x) -> twin.exp(x, x.length));
        agree(uniform(1003, -1, 1), (twin, x) -> twin.exp(x, x.length));
        agree(logUniform(1003, 1e-310, 1e300), (twin, x) -> twin.log(x, x.length));
        agree(uniform(1003, 0.5, 2), (twin, x) -> twin.log(x, x.length));
        double[] ends = new double[16];
        ends[3] = Double.NEGATIVE_INFINITY;
        agree(ends, (twin, x) -> twin.exp(x, x.length));
    }

    @Test
    void hazardsKeepTheirRelativePrecisionFromTinyToCertain() {
        double[] p = logUniform(N, 1e-40, 1);
        p[0] = 1;
        agree(p, (twin, x) -> twin.toHazards(x, N));
        agree(uniform(N, 0, 0.99), (twin, x) -> twin.toHazards(x, N));
    }

    @Test
    void sumsAgreeAtEveryLength() {
        double[] hazards = logUniform(40, 1e-12, 30);
        double[] weights = uniform(45, 0, 3);
        for (int n = 1; n <= 40; n++) {
            assertThat(vector.sumLogHit(hazards, weights, n))
                    .isCloseTo(scalar.sumLogHit(hazards, weights, n), within(1e-9));
            assertThat(vector.dot(hazards, 0, weights, 3, n))
                    .isCloseTo(scalar.dot(hazards, 0, weights, 3, n), withinPercentage(1e-10));
        }
        agree(uniform(45, 1, 2), (twin, x) -> twin.add(0.3, hazards, 1, x, 2, 37));
        agree(new double[37], (twin, x) -> twin.distances(1, 2, hazards, weights, 37, x));
    }

    @Test
    void blockOperationsAgree() {
        double[] g = uniform(N, 0, 1);
        double[] base = uniform(128, 0, 1);
        agree(new double[N], (twin, x) -> twin.gather(base, blocks, BLOCKS, x));
        agree(new double[N], (twin, x) -> twin.squares(layout, blocks, BLOCKS, 5e5, 7e6, -1e-4, x));
        agree(new double[N], (twin, x) -> twin.scale(g, base, blocks, BLOCKS, 0.4, x));
        agree(new double[N], (twin, x) -> twin.scaleOdds(g, base, blocks, BLOCKS, 3, x));
        agree(new double[1], (twin, x) -> x[0] = twin.weigh(g, base, blocks, BLOCKS));
    }

    @Test
    void singlePrecisionCostsUnderAMillionthOfTheMissProbabilityPerUnitOfHazard() {
        float[] base = new float[128];
        for (int j = 0; j < base.length; j++) {
            base[j] = j % 7 == 0 ? 0 : random.nextFloat();
        }
        for (int k = 0; k < 200; k++) {
            double x = 5e5 + random.nextDouble(-300, 1200);
            double y = 7e6 + random.nextDouble(-300, 1200);
            double plain = Math.log(scalar.missProduct(layout, base, blocks, BLOCKS, x, y, -5e-5, 0.9));
            assertThat(Math.log(vector.missProduct(layout, base, blocks, BLOCKS, x, y, -5e-5, 0.9)))
                    .isCloseTo(plain, within(1e-6 * (1 - plain)));
        }
    }

    @Test
    void singlePrecisionShapesAreWithinAFewMillionthsOfTheirPeak() {
        float[] base = new float[128];
        for (int j = 0; j < base.length; j++) {
            base[j] = j % 7 == 0 ? 0 : random.nextFloat();
        }
        for (int k = 0; k < 200; k++) {
            // Every tenth centre lies on a detector, or very far from all.
            double x = k % 20 == 0 ? layout.xs()[3] : 5e5 + (k % 10 == 0 ? 1e7 : random.nextDouble(-300, 1200));
            double y = k % 20 == 0 ? layout.ys()[3] : 7e6 + random.nextDouble(-300, 1200);
            double kappa = random.nextDouble(0.3, Arithmetic.STEEPEST);
            nearlyAgree((twin, out) -> twin.bell(layout, blocks, BLOCKS, x, y, -5e-5, out));
            nearlyAgree((twin, out) -> twin.bellHazards(layout, base, blocks, BLOCKS, x, y, -5e-5, 0.49, out));
            nearlyAgree((twin, out) -> twin.stretched(layout, blocks, BLOCKS, x, y, 150, kappa, out));
        }
    }

    private void nearlyAgree(BiConsumer<Arithmetic, double[]> operation) {
        double[] fast = new double[N];
        double[] plain = new double[N];
        Arrays.fill(fast, Double.NaN);
        operation.accept(vector, fast);
        operation.accept(scalar, plain);
        assertThat(fast).containsExactly(plain, within(2e-6));
    }

    @Test
    void theSeriesGivesTheHazardToOnePartInAMillion() {
        double[] g = logUniform(N, 1e-12, 1);
        g[0] = 1;
        for (double p : new double[] {1e-4, 0.03, 0.5, 0.9}) {
            int terms = HazardSeries.terms(p, false);
            double[][] weights = new double[terms][layout.size()];
            for (int m = 0; m < terms; m++) {
                Arrays.fill(weights[m], 2 * Math.pow(HazardSeries.ratio(p, false), m + 1) / (m + 1));
            }
            for (Arithmetic twin : List.of(vector, scalar)) {
                double[][] sums = new double[terms][layout.size()];
                twin.addTerms(g, blocks, BLOCKS, terms, sums);
                for (int k = 0; k < N; k++) {
                    int j = Arithmetic.site(blocks, k);
                    assertThat(IntStream.range(0, terms)
                                    .mapToDouble(m -> weights[m][j] * sums[m][j])
                                    .sum())
                            .isCloseTo(-Math.log1p(-p * g[k]), withinPercentage(1e-4));
                }
                assertThat(twin.weighTerms(g, blocks, BLOCKS, terms, weights))
                        .isCloseTo(
                                Arrays.stream(g)
                                        .map(each -> -Math.log1p(-p * each))
                                        .sum(),
                                withinPercentage(1e-4));
            }
        }
        assertThat(HazardSeries.terms(0.99, false)).isZero();
    }
}
