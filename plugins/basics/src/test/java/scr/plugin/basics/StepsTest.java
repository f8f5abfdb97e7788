package scr.plugin.basics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

/** Gaussian steps on each kind of habitat, against numerical integration. */
class StepsTest {
    private static final int BINS = 12;
    private static final int POINTS_PER_BIN = 20;
    private static final double SIDE = 6;

    private static Scene scene(String habitat, double slope, double tau) {
        String toml = """
                %s
                population = { type = "open", sessions = 2, augment = 3, density = "~ %s" }
                movement.type = "gaussian"
                survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
                """.formatted(
                        habitat.equals("square") ? "habitat.bounds = [0, 0, 6, 6]" : "habitat.grid = \"habitat.csv\"",
                        slope == 0 ? "1" : "gradient");
        Scene scene = Scene.of(toml, Designs.smallWith("captures.csv", "individual,detector,session\na,d1,1"));
        return (slope == 0 ? scene : scene.set("density.gradient", slope)).set("tau", tau);
    }

    @ParameterizedTest
    @CsvSource({
        "square, 0, 1.2, 0.3, 5.5",
        "square, 0, 20, 1, 1",
        "ragged, 0, 0.9, 2.9, 3.2",
        "ragged, 0, 12, 4, 0.5",
        "ragged, 1, 1.1, 4.4, 2.8",
        // The weight rises so steeply that the step ends about six SDs away.
        "ragged, 24, 0.6, 0.5, 0.5"
    })
    void densityIntegratesToOneAndDrawsFollowIt(String habitat, double slope, double tau, double x, double y) {
        Scene scene = scene(habitat, slope, tau);
        Movement movement = scene.population().movement();
        Life.Draft life = scene.lives().probe();
        life.setSpan(0, 1, 0);
        life.setCentre(0, x, y);
        double[] masses = integrate(movement, life);
        assertThat(Arrays.stream(masses).sum()).isCloseTo(1, within(5e-3));

        int draws = 20_000;
        long[] counts = new long[masses.length];
        RandomGenerator random = new SplittableRandom(1);
        for (int k = 0; k < draws; k++) {
            assertThat(movement.draw(life, 1, random) && life.isInside(1)).isTrue();
            counts[bin(life)]++;
        }
        int[] filled = IntStream.range(0, masses.length)
                .filter(k -> masses[k] * draws > 5)
                .toArray();
        assertThat(new ChiSquareTest()
                        .chiSquareTest(
                                Arrays.stream(filled)
                                        .mapToDouble(k -> masses[k])
                                        .toArray(),
                                Arrays.stream(filled).mapToLong(k -> counts[k]).toArray()))
                .isGreaterThan(1e-3);
    }

    @Test
    void stepFromACornerHasFourTimesThePlainDensity() {
        Scene scene = scene("square", 0, 0.5).live(0, 0, 1, 0, 0, 0, 0.3, 0.4);
        assertThat(scene.logDensity(Role.PLACE, 0, 0)).isCloseTo(-Math.log(36), within(1e-12));
        double plain = Math.exp(-0.25 / (2 * 0.25)) / (2 * Math.PI * 0.25);
        assertThat(scene.logDensity(Role.PLACE, 0, 1)).isCloseTo(Math.log(4 * plain), within(1e-9));
    }

    @Test
    void stepAcrossABorderIsWeightedByIntensity() {
        // From the middle of the border between cells of weights 1 and e, far from all others.
        Scene scene = scene("ragged", 2, 0.1).live(0, 0, 1, 0, 1.5, 0.75, 1.6, 0.75);
        double plain = Math.exp(-0.5) / (2 * Math.PI * 0.01);
        assertThat(scene.logDensity(Role.PLACE, 0, 1))
                .isCloseTo(Math.log(plain * Math.E / ((1 + Math.E) / 2)), within(1e-8));
        assertThat(scene.live(0, 0, 1, 0, 1.5, 0.75, 3.75, 3.75).logDensity(Role.PLACE, 0, 1))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    private static double[] integrate(Movement movement, Life.Draft life) {
        int points = BINS * POINTS_PER_BIN;
        double step = SIDE / points;
        double[] masses = new double[BINS * BINS];
        for (int i = 0; i < points; i++) {
            for (int j = 0; j < points; j++) {
                life.setCentre(1, (i + 0.5) * step, (j + 0.5) * step);
                masses[bin(life)] += Math.exp(movement.logDensity(life, 1)) * step * step;
            }
        }
        return masses;
    }

    private static int bin(Life life) {
        return (int) (life.x(1) / SIDE * BINS) + BINS * (int) (life.y(1) / SIDE * BINS);
    }
}
