package scr.plugin.heterogeneity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.data.InputException;
import scr.testkit.Designs;
import scr.testkit.Scene;

class TermsTest {
    private static final double LOG_ROOT_TWO_PI = 0.9189385332046727;

    /** Cluster a lies at (1, 1) on average and b at (4, 5), 5 away. */
    private static final String DETECTORS = "detector,x,y,cluster\nd1,0.5,1,a\nd2,1.5,1,a\nd3,4,5,b";

    private static Scene scene(String settings) {
        return Scene.of(
                """
                habitat.grid = "habitat.csv"
                population.augment = 2
                survey.cameras = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
                """ + settings,
                Designs.smallWith("detectors.csv", DETECTORS, "captures.csv", "individual,detector\nx,d1"));
    }

    /** Returns a scene whose density is that of the effects, plus a constant. */
    private static Scene baseline(String formula) {
        return scene("detection.p0 = '" + formula + "'");
    }

    private static double effectsDensity(Scene scene) {
        return scene.logDensity() - scene("").logDensity();
    }

    @Test
    void independentEffectsAreNormal() {
        Scene scene = baseline("~ re(cluster)");
        scene.set("p0.re.sd", 2).set("p0.re[a]", 1).set("p0.re[b]", -3);
        double expected = -(0.25 + 2.25) / 2 - 2 * (Math.log(2) + LOG_ROOT_TWO_PI);
        assertThat(effectsDensity(scene)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"~ sare(cluster)", "'~ sare(cluster, neighbours = 1)'"})
    void spatialEffectsAreCorrelatedByTheDistanceBetweenMeanPositions(String formula) {
        Scene scene = baseline(formula).set("p0.sare.sd", 2).set("p0.sare.decay", Math.log(2) / 5);
        scene.set("p0.sare[a]", 1).set("p0.sare[b]", -3);
        // The correlation is 1/2, and the standardised effects are 1/2 and -3/2.
        double form = (0.25 + 0.75 + 2.25) / 0.75;
        double expected = -form / 2 - Math.log(0.75) / 2 - 2 * (Math.log(2) + LOG_ROOT_TWO_PI);
        assertThat(effectsDensity(scene)).isCloseTo(expected, within(1e-8));
    }

    @Test
    void effectsAddToTheInterceptOnTheLinkScale() {
        Scene scene = baseline("~ sare(cluster)").set("p0", 0.5).set("p0.sare[b]", Math.log(3));
        assertThat(scene.surface("p0", 0)).containsExactly(new double[] {0.5, 0.5, 0.75}, within(1e-12));
        assertThat(scene.quantity("p0.sare[b]")).isEqualTo(Math.log(3));
    }

    @Test
    void mixtureStandsInForTheInterceptAndKeepsItsOrder() {
        Scene scene = baseline("~ fm(cluster)").set("p0.fm.low", 0.1).set("p0.fm.high", 0.6);
        scene.set("p0.fm.weight", 0.2).set("p0.fm[b]", 1);
        assertThat(effectsDensity(scene)).isCloseTo(Math.log(0.8 * 0.2), within(1e-12));
        assertThat(scene.surface("p0", 0)).containsExactly(new double[] {0.1, 0.1, 0.6}, within(1e-12));
        assertThat(scene.surface("p0.fm.is_high", 0)).containsExactly(0, 0, 1);
        assertThat(scene.set("p0.fm.low", 0.7).logDensity()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void blocksStartAtTheSouthWesternDetector() {
        Scene scene = baseline("~ re(block = 1)").set("p0", 0.5).set("p0.re[2:1]", Math.log(3));
        scene.set("p0.re[4:5]", -Math.log(3));
        assertThat(scene.surface("p0", 0)).containsExactly(new double[] {0.5, 0.75, 0.25}, within(1e-12));
    }

    @Test
    void halfOfTheDetectorsAreInactiveAndTheRestAlike() {
        String model = """
                habitat.grid = "habitat.csv"
                population.augment = 60
                detection.p0 = "~ inactive(detector)"
                survey.cameras = { type = "proximity", detectors = "detectors.csv", occasions = 5 }
                truth = { psi = 0.9, sigma = 1, p0 = 0.3, "p0.inactive.decay" = 0.2 }
                """;
        Scene scene = Scene.simulated(model, Designs.small(), 3);
        double[] surface = scene.surface("p0", 0);
        Set<String> detecting = IntStream.range(0, scene.lives().size())
                .mapToObj(slot -> scene.lives().get(slot).animal().sightings())
                .flatMap(List::stream)
                .map(sighting -> sighting.visit().detector())
                .collect(Collectors.toSet());
        assertThat(Arrays.stream(surface).filter(p -> p < 1e-20)).hasSize(8);
        assertThat(Arrays.stream(surface).filter(p -> Math.abs(p - 0.3) < 1e-12))
                .hasSize(8);
        assertThat(detecting).hasSize(8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "detection.p0 = '~ re()' | either a group or a block size",
                "detection.p0 = '~ re(cluster, block = 2)' | either a group or a block size",
                "detection.p0 = '~ re(clustre)' | cluster",
                "detection.p0 = '~ sare(individual)' | no fixed distances",
                "detection.p0 = '~ sare(block = 0)' | above 0",
                "detection.p0 = '~ sare(block = 100)' | only one group",
                "detection.p0 = '~ sare(detector, neighbours = 0)' | from 1 to 100",
                "detection.p0 = '~ inactive(detector, share = 1)' | between 0 and 1",
                "population.density = '~ re(detector)' | does not belong to a detector",
                "population.density = '~ fm(zone)' | cancels"
            })
    void meaninglessTermsAreRefusedWithAReason(String settings, String reason) {
        assertThatThrownBy(() -> scene(settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("model.toml")
                .hasMessageContaining(reason);
    }
}
