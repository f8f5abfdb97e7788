package scr.plugin.robustdesign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Review;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class FirstCaptureTest {
    private static final String CAPTURES = """
            individual,detector,session,occasion,size,died
            a,d6,1,1,0.37,0
            b,d6,2,1,-1.2,0
            b,d7,3,2,-1.2,1""";

    private static Scene scene(boolean condition, String habitat, String density, String sigma) {
        String model = """
                habitat = { %s }
                population = { type = "first-capture", sessions = "sessions.csv", condition = %s, density = "%s" }
                movement = { type = "exponential", edge = "open" }
                detection = { type = "half-normal", sigma = "%s" }
                survey.traps = { type = "multi-catch", detectors = "detectors.csv", captures = "c.csv", occasions = 2 }
                """.formatted(habitat, condition, density, sigma);
        Scene scene = Scene.of(model, Designs.smallWith("c.csv", CAPTURES))
                .set("lambda0", 0.4)
                .set("sigma", 0.6)
                .live(0, 0, 1, 0, 2, 2.5)
                .live(1, 1, 2, 0, 3, 2.5);
        if (!sigma.equals("~ 1")) {
            scene.set("sigma.size", 0.3).edit(0, life -> life.setTrait(0, 0.37));
        }
        return density.equals("~ 1") ? scene : scene.set("density.gradient", 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bounds = [-9, -4, 12, 15] | ~ 1 | ~ 1",
                "grid = 'habitat.csv' | ~ gradient | ~ 1",
                "grid = 'habitat.csv' | ~ 1 | ~ size"
            })
    void theFirstSessionIsDividedByTheMeanChanceOfACapture(String habitat, String density, String sigma) {
        Scene conditioned = scene(true, habitat, density, sigma);
        Scene plain = scene(false, habitat, density, sigma);
        double sd = sigma.equals("~ 1") ? 0.6 : 0.6 * Math.exp(0.3 * 0.37);
        Life.Draft probe = plain.lives().probe();
        probe.setSpan(0, 0, 0);
        double chance = 0;
        for (int k = 0; k < 200 * 200; k++) {
            int row = k / 200;
            probe.setCentre(0, -2 + 0.05 * (k % 200 + 0.5), -2 + 0.05 * (row + 0.5));
            double hazard = 0;
            for (int trap = 0; trap < 16; trap++) {
                int trapRow = trap / 4;
                double d = Math.hypot(probe.x(0) - 1.5 - trap % 4, probe.y(0) - 1.5 - trapRow);
                hazard += 2 * 0.4 * Math.exp(-d * d / (2 * sd * sd));
            }
            chance -= 0.05 * 0.05 * Math.exp(plain.population().movement().logDensity(probe, 0)) * Math.expm1(-hazard);
        }
        assertEquals(
                plain.logDensity(Role.RECORD, 0, 0) - Math.log(chance),
                conditioned.logDensity(Role.RECORD, 0, 0),
                0.002);
        assertEquals(plain.logDensity(Role.RECORD, 0, 1), conditioned.logDensity(Role.RECORD, 0, 1));
    }

    @Test
    void aCoarseQuadratureIsRefined() {
        for (double sigma : new double[] {0.6, 0.1}) {
            List<Double> asked = new ArrayList<>();
            scene(true, "grid = 'habitat.csv'", "~ 1", "~ 1")
                    .set("sigma", sigma)
                    .review(new Review() {
                        @Override
                        public double[] draws(String quantity) {
                            return new double[] {1};
                        }

                        @Override
                        public void warn(String problem, String consequence, String remedy) {}

                        @Override
                        public boolean revise(String name, double value) {
                            return asked.add(value);
                        }
                    });
            assertEquals(sigma < 0.5 ? List.of(2.0) : List.of(), asked);
        }
    }

    @Test
    void aLifeRunsFromItsFirstCaptureToItsRemoval() {
        Lives lives = scene(false, "grid = 'habitat.csv'", "~ 1", "~ 1").lives();
        assertEquals(2, lives.size());
        assertEquals(List.of(1, 2), List.of(lives.get(1).opens(), lives.get(1).closes()));
    }

    @Test
    void survivalStandsBesideEmigration() {
        String model = """
                habitat.bounds = [-9, -9, 9, 9]
                population = { type = "first-capture", sessions = "sessions.csv" }
                movement = { type = "exponential", edge = "open" }
                survey.traps = { type = "multi-catch", detectors = "t.csv", captures = "c.csv", effort = "e.csv" }
                """;
        Map<String, Table> tables = Designs.smallWith(
                "t.csv", "detector,x,y\nA,0,0\nB,2,0",
                "e.csv", "detector,session\nA,2\nB,3",
                "c.csv", "individual,detector,session\nm,A,2");
        Scene scene =
                Scene.of(model, tables).set("phi", 0.64).set("distance", 3).live(0, 1, 1, 0, 0, 0);
        assertEquals(0.512, scene.quantity("survival[2]"), 1e-12);
        // The grid is the disc of one spacing around A.
        assertEquals(Math.exp(-2.0 / 3), scene.quantity("emigration[2]"), 0.06);
    }

    @Test
    void oneSessionIsRefused() {
        String model = """
                population.type = "first-capture"
                survey.traps = { type = "multi-catch", detectors = "detectors.csv", captures = "c.csv" }
                """;
        Map<String, Table> tables = Designs.smallWith("c.csv", "individual,detector\nm,d1");
        assertTrue(assertThrows(InputException.class, () -> Scene.of(model, tables))
                .getMessage()
                .contains("two sessions"));
    }
}
