package scr.support.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class NewtonStepTest {
    /** A normal with its mode at (1, -2) and the precision [[4, 1], [1, 2]]. */
    private static final ToDoubleFunction<double[]> NORMAL =
            x -> -(4 * square(x[0] - 1) + 2 * (x[0] - 1) * (x[1] + 2) + 2 * square(x[1] + 2)) / 2;

    private final FiniteDifferences measured = new FiniteDifferences(2);
    private final NormalApproximation normal = new NormalApproximation(new double[] {1, 3}, 1, 0.5);

    private static double square(double x) {
        return x * x;
    }

    private boolean fit(ToDoubleFunction<double[]> function) {
        double[] origin = {0, 0};
        boolean finite = measured.measure(function, origin, function.applyAsDouble(origin), k -> 0.5 + k);
        normal.update(measured, 1);
        return finite;
    }

    @Test
    void differencesAreExactForAQuadratic() {
        assertThat(fit(NORMAL)).isTrue();
        assertThat(new double[] {
                    measured.slope(0),
                    measured.slope(1),
                    measured.curvature(0, 0),
                    measured.curvature(0, 1),
                    measured.curvature(1, 1),
                    normal.width(0)
                })
                .containsExactly(new double[] {2, -3, 4, 1, 2, 0.5}, within(1e-12));
    }

    @Test
    void aBoundGivesAOneSidedSlopeAndIsReported() {
        assertThat(fit(x -> x[0] < 0 ? Double.NEGATIVE_INFINITY : 3 * x[0])).isFalse();
        assertThat(measured.slope(0)).isEqualTo(3);
        assertThat(measured.curvature(0, 0)).isZero();
        assertThat(normal.width(0)).as("the floor").isCloseTo(Math.sqrt(2), within(1e-12));
    }

    @Test
    void oneStepReachesTheModeOfANormal() {
        fit(NORMAL);
        double[] position = {0, 0};
        assertThat(new NewtonStep(normal, 0.15).take(NORMAL, position)).isCloseTo(8, within(1e-9));
        assertThat(position).containsExactly(new double[] {1, -2}, within(1e-9));
    }

    @Test
    void anOverrelaxedProposalIsNeverRefusedUnderItsOwnNormal() {
        fit(NORMAL);
        double[] from = {2, 0.5};
        double[] to = new double[2];
        double ratio = normal.propose(new double[] {1, -2}, from, -0.85, new double[] {0.3, -0.7}, to);
        assertThat(ratio).isNotZero().isCloseTo(NORMAL.applyAsDouble(from) - NORMAL.applyAsDouble(to), within(1e-9));
    }
}
