package scr.plugin.robustdesign;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class LaplaceApproximationTest {
    private final LaplaceApproximation laplace = new LaplaceApproximation(2);
    private final double[] to = new double[2];

    LaplaceApproximationTest() {
        laplace.fit(z -> -(9 * z[0] * z[0] + z[1] * z[1]) / 2);
    }

    @Test
    void aReflectionCrossesTheTightestLinesOwnModeAndIsNeverRefusedUnderANormal() {
        // The centres have moved since the fit: the mode is now at 0.5 and the precision 4.
        ToDoubleFunction<double[]> now = z -> -(4 * Math.pow(z[0] - 0.5, 2) + z[1] * z[1]) / 2;
        double[] from = {1.5, 0.7};
        laplace.reflect(0, now, from, 0, to);
        assertArrayEquals(new double[] {0.5 - 0.9, 0.7}, to, 1e-9);
        double ratio = laplace.reflect(0, now, from, 1.3, to);
        assertEquals(1.3 * Math.sqrt(0.19 / 4), Math.abs(to[0] + 0.4), 1e-9);
        assertEquals(0, ratio + now.applyAsDouble(to) - now.applyAsDouble(from), 1e-9);
    }

    @Test
    void aLeapLeavesTheTightestDirectionIfItIsHeld() {
        double ratio = laplace.propose(new double[] {1.5, 0.7}, 0, new double[] {2, 2}, 1, to);
        assertEquals(1.5, to[0], 1e-9);
        assertEquals(2, Math.abs(to[1]), 1e-9);
        assertEquals((4 - 0.49) / 2, ratio, 1e-9);
    }
}
