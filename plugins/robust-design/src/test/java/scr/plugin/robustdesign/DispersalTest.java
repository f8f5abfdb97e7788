package scr.plugin.robustdesign;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class DispersalTest {
    private static Scene scene(String edge, String density, double distance) {
        String model = """
                habitat.grid = "habitat.csv"
                population = { type = "first-capture", sessions = "sessions.csv", density = "%s" }
                movement = { type = "exponential", edge = "%s" }
                survey.traps = { type = "multi-catch", detectors = "detectors.csv", captures = "c.csv" }
                """.formatted(density, edge);
        Scene scene = Scene.of(model, Designs.smallWith("c.csv", "individual,detector,session\nm,d1,1"));
        return (density.equals("~ 1") ? scene : scene.set("density.gradient", 2)).set("distance", distance);
    }

    @Test
    void anOpenStepHasThePlainDensity() {
        Scene scene = scene("open", "~ 1", 2).live(0, 0, 1, 0, 1, 1, -2, 5);
        assertEquals(-2.5 - Math.log(2 * Math.PI * 2 * 5), scene.logDensity(Role.PLACE, 0, 1), 1e-12);
    }

    @Test
    void aClosedStepCannotLeaveTheHabitat() {
        Scene scene = scene("closed", "~ 1", 2).live(0, 0, 1, 0, 1, 1, 3.75, 3.75);
        assertEquals(Double.NEGATIVE_INFINITY, scene.logDensity(Role.PLACE, 0, 1));
    }

    /** Integrates in polar coordinates, which take out the pole. At a mean of 30 most draws choose a cell first. */
    @ParameterizedTest
    @CsvSource({"~ 1, 0.1", "~ 1, 1.5", "~ gradient, 0.4", "~ gradient, 30"})
    void aClosedStepIsNormalisedAndDrawnAlike(String density, double distance) {
        Scene scene = scene("closed", density, distance);
        Movement movement = scene.population().movement();
        Life.Draft probe = scene.lives().probe();
        probe.setSpan(0, 1, 0);
        probe.setCentre(0, 2.9, 2.95);
        int nodes = 40_000;
        double reach = Math.min(5, 12 * distance);
        double total = 0;
        double meanX = 0;
        double meanLength = 0;
        for (int k = 0; k < nodes; k++) {
            double length = reach * (k + 0.5) / nodes;
            double angle = k * Math.PI * (3 - Math.sqrt(5));
            probe.setCentre(1, 2.9 + length * Math.cos(angle), 2.95 + length * Math.sin(angle));
            double mass = Math.exp(movement.logDensity(probe, 1)) * 2 * Math.PI * length * reach / nodes;
            total += mass;
            meanX += mass * probe.x(1);
            meanLength += mass * length;
        }
        assertEquals(1, total, 0.003);

        int draws = 10_000;
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < draws; k++) {
            movement.draw(probe, 1, random);
            meanX -= total * probe.x(1) / draws;
            meanLength -= total * Math.hypot(probe.x(1) - 2.9, probe.y(1) - 2.95) / draws;
        }
        double error = 4 * Math.min(1.3, distance) / Math.sqrt(draws);
        assertEquals(0, meanX, error);
        assertEquals(0, meanLength, error);
    }
}
