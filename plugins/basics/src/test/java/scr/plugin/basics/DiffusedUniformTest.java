package scr.plugin.basics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.model.Role;
import scr.support.stats.StandardNormal;
import scr.testkit.Designs;
import scr.testkit.Scene;

/** The density of a recruit's first centre in a rectangle, with its earlier centres integrated out. */
class DiffusedUniformTest {
    private static final String MODEL = """
            habitat.bounds = [0, 0, 60, 6]
            population = { type = "open", sessions = "sessions.csv", augment = 2 }
            movement.type = "gaussian"
            detection.type = "half-normal"
            survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "c.csv" }
            """;
    private static final int INTERVALS = 1200;

    private static Scene scene(double tau) {
        return Scene.of(MODEL, Designs.smallWith("c.csv", "individual,detector,session\na,d1,4"))
                .set("tau", tau);
    }

    private static double ratio(Scene scene, int entry, double x, double y) {
        return 360 * Math.exp(scene.live(1, entry, entry, 0, x, y).logDensity(Role.PLACE, 1, entry));
    }

    /** At an edge, the integral of phi(v) / Phi(v) over v > 0 is log Phi(infinity) - log Phi(0). */
    @Test
    void afterOneStepAnEdgeHasLogTwoOfTheUniformDensity() {
        Scene scene = scene(0.3);
        assertEquals(1, ratio(scene, 0, 0, 3), 1e-12);
        assertEquals(Math.log(2), ratio(scene, 1, 0, 3), 3e-7);
        assertEquals(Math.log(2) * Math.log(2), ratio(scene, 1, 60, 6), 3e-7);
        assertEquals(1, ratio(scene, 3, 30, 3), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 2.5, 9, 400})
    void itMatchesSimpsonsRuleOverTheEarlierCentres(double tau) {
        Scene scene = scene(tau);
        double[][] across = simpson(60, tau);
        double[][] along = simpson(6, tau);
        for (int entry = 1; entry <= 3; entry++) {
            for (int j = 0; j <= INTERVALS; j += 25) {
                int k = 7 * j % INTERVALS;
                assertEquals(
                        across[entry][j] * along[entry][k],
                        ratio(scene, entry, 60.0 * j / INTERVALS, 6.0 * k / INTERVALS),
                        3e-7);
            }
        }
    }

    private static double[][] simpson(double length, double tau) {
        double step = length / INTERVALS;
        double[] byGap = new double[INTERVALS + 1];
        Arrays.setAll(byGap, gap -> Math.exp(-Math.pow(gap * step / tau, 2) / 2) / (tau * Math.sqrt(2 * Math.PI)));
        double[][] ratios = new double[4][INTERVALS + 1];
        Arrays.fill(ratios[0], 1);
        for (int steps = 1; steps < ratios.length; steps++) {
            for (int from = 0; from <= INTERVALS; from++) {
                double weight = step / 3 * (from % INTERVALS == 0 ? 1 : 2 + 2 * (from % 2));
                double mass = StandardNormal.between(-from * step / tau, (length - from * step) / tau);
                for (int to = 0; to <= INTERVALS; to++) {
                    ratios[steps][to] += weight * ratios[steps - 1][from] / mass * byGap[Math.abs(to - from)];
                }
            }
        }
        return ratios;
    }
}
