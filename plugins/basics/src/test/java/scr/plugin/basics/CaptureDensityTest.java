package scr.plugin.basics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import scr.api.data.Table;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

/** One animal at distances 1 and 2 from two detectors, whose efforts are 3 and 2; it was seen at the first. */
class CaptureDensityTest {
    private static final double NEAR = Math.exp(-0.5);
    private static final double FAR = Math.exp(-2);

    private static Scene scene(String survey, String detection, int count) {
        String toml = """
                habitat.bounds = [-5, -5, 5, 5]
                population.augment = 3
                detection = { %s }
                [survey.s]
                type = "%s"
                detectors = "detectors.csv"
                effort = "effort.csv"
                captures = "captures.csv"
                """.formatted(detection, survey);
        Map<String, Table> tables = Designs.smallWith(
                "detectors.csv", "detector,x,y\nnear,1,0\nfar,0,2",
                "effort.csv", "detector,effort\nnear,3\nfar,2",
                "captures.csv", "individual,detector,count\na,near," + count);
        return Scene.of(toml, tables).set("sigma", 1).live(0, 0, 0, 0, 0, 0).live(1, 0, 0, 0, 0, 0);
    }

    private static void assertProbability(Scene scene, int slot, double expected) {
        assertThat(scene.logDensity(Role.RECORD, slot, 0)).isCloseTo(Math.log(expected), within(2e-5));
    }

    /** Checks a proximity survey, given the probability of detection in one trial at each detector. */
    private static void assertProximity(Scene scene, double near, double far) {
        assertProbability(scene, 0, (1 - Math.pow(1 - near, 3)) * Math.pow(1 - far, 2));
        assertProbability(scene, 1, Math.pow(1 - near, 3) * Math.pow(1 - far, 2));
    }

    @Test
    void halfNormalUnderEitherBaseline() {
        assertProximity(scene("proximity", "", 1).set("p0", 0.4), 0.4 * NEAR, 0.4 * FAR);
        assertProximity(
                scene("proximity", "lambda0 = \"~ 1\"", 1).set("lambda0", 2),
                1 - Math.exp(-2 * NEAR),
                1 - Math.exp(-2 * FAR));
    }

    @Test
    void otherShapes() {
        assertProximity(shaped("exponential"), 0.4 * Math.exp(-1), 0.4 * Math.exp(-2));
        assertProximity(shaped("exponential-power").set("kappa", 3), 0.4 * Math.exp(-1), 0.4 * Math.exp(-8));
        assertProximity(shaped("hazard-rate").set("z", 3), 0.4 * (1 - Math.exp(-1)), 0.4 * (1 - Math.exp(-1 / 8.0)));
    }

    private static Scene shaped(String type) {
        return scene("proximity", "type = \"" + type + "\"", 1).set("p0", 0.4);
    }

    @Test
    void binomialCountsOutOfEffort() {
        double p = 0.4 * NEAR;
        assertProbability(scene("binomial", "", 2).set("p0", 0.4), 0, 3 * p * p * (1 - p) * Math.pow(1 - 0.4 * FAR, 2));
    }

    @Test
    void occasionsThatAllDifferAddUp() {
        Scene scene = Scene.of(
                        """
                habitat.bounds = [-5, -5, 5, 5]
                population.augment = 3
                detection.p0 = "~ 0 + occasion"
                survey.s = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv", occasions = 5 }
                """,
                        Designs.smallWith(
                                "detectors.csv", "detector,x,y\nnear,1,0\nfar,0,2",
                                "captures.csv", "individual,detector,occasion\na,near,2"))
                .set("sigma", 1)
                .live(0, 0, 0, 0, 0, 0)
                .live(1, 0, 0, 0, 0, 0);
        double missed = 1;
        for (int k = 1; k <= 5; k++) {
            scene.set("p0[" + k + "]", 0.15 * k);
            missed *= (1 - 0.15 * k * NEAR) * (1 - 0.15 * k * FAR);
        }
        assertProbability(scene, 1, missed);
        assertProbability(scene, 0, missed * 0.3 * NEAR / (1 - 0.3 * NEAR));
    }

    @Test
    void countsArePoisson() {
        double mean = 3 * 0.7 * NEAR;
        assertProbability(
                scene("count", "", 4).set("lambda0", 0.7), 0, Math.pow(mean, 4) / 24 * Math.exp(-mean - 2 * 0.7 * FAR));
    }
}
