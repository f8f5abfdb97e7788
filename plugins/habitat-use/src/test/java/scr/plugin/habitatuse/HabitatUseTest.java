package scr.plugin.habitatuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class HabitatUseTest {
    private static final String MODEL = """
            habitat.grid = "cells.csv"
            population = { type = "open", sessions = 2, augment = 3 }
            movement = { type = "gaussian", edge = "open" }
            survival.phi = "~ competition()"
            recruitment.gamma = "~ competition()"
            survey.cameras = { type = "count", detectors = "cameras.csv", captures = "captures.csv" }
            """;
    private static final String USE = "detection = { type = 'habitat-use', time = 10, selection = '~ cover' }";
    private static final double[] X = {0, 1, 0, 1};
    private static final double[] Y = {0, 0, 1, 1};
    private static final double[][] COVER = {{0, 1, -1, 2}, {1, 0, 0, -2}};

    private static Scene scene(String detection, String camera) {
        StringBuilder cells = new StringBuilder("x,y,session,cover");
        for (int k = 0; k < 8; k++) {
            cells.append("\n" + X[k % 4] + "," + Y[k % 4] + "," + (1 + k / 4) + "," + COVER[k / 4][k % 4]);
        }
        Map<String, Table> tables = Designs.smallWith(
                "cells.csv",
                cells.toString(),
                "cameras.csv",
                "detector,x,y\nc," + camera,
                "captures.csv",
                "individual,detector,session,count\na,c,2,3");
        return Scene.of(MODEL + detection, tables)
                .set("phi", 0.5)
                .set("phi.competition", -0.4)
                .set("gamma", 0.5)
                .set("gamma.competition", -0.6)
                .live(0, 0, 1, 0, 0.2, 0.1)
                .live(1, 0, 1, 0, 0.9, 0.6)
                .live(2, 1, 1, 0, 0.4, 1.3);
    }

    private static Scene scene() {
        return scene(USE, "1.3,0.2").set("kappa", 2).set("selection.cover", 0.5).set("lambda0", 0.7);
    }

    private static double[] use(double x, double y, int t) {
        return share(10, cell -> -2 * Math.hypot(X[cell] - x, Y[cell] - y) + 0.5 * COVER[t][cell]);
    }

    private static double[] share(double time, IntToDoubleFunction logWeight) {
        double[] weights = IntStream.range(0, 4)
                .mapToDouble(cell -> Math.exp(logWeight.applyAsDouble(cell) - logWeight.applyAsDouble(0)))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> time * weight / sum).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, 4).mapToDouble(cell -> a[cell] * b[cell]).sum();
    }

    private static double logInverseLogit(double eta) {
        return -Math.log1p(Math.exp(-eta));
    }

    @Test
    void capturesArePoissonInTheTimeSpentInTheCamerasCellThatSession() {
        double mean = 0.7 * use(0.2, 0.1, 1)[1];
        assertThat(scene().logDensity(Role.RECORD, 0, 1))
                .isCloseTo(3 * Math.log(mean) - mean - Math.log(6), within(1e-9));
        assertThat(scene().logDensity(Role.RECORD, 0, 0)).isCloseTo(-0.7 * use(0.2, 0.1, 0)[1], within(1e-9));
    }

    @Test
    void aCentreFarOutsideStillSpendsAllItsTimeInTheHabitat() {
        Scene scene = scene().live(1, 0, 1, 0, 0.9, 0.6, 5000, -7000);
        assertThat(scene.logDensity(Role.RECORD, 1, 1)).isCloseTo(-0.7 * use(5000, -7000, 1)[1], within(1e-8));
        assertThat(Arrays.stream(scene.surface("habitat_use", 1)).sum()).isCloseTo(30, within(1e-8));
    }

    @Test
    void competitionLeavesOutTheAnimalItselfAndThoseNotYetEntered() {
        double[] first = use(0.2, 0.1, 0);
        double[] second = use(0.9, 0.6, 0);
        double[] waiting = use(0.4, 1.3, 0);
        assertThat(scene().logDensity(Role.SURVIVAL, 0, 0))
                .isCloseTo(logInverseLogit(-0.4 * dot(first, second) / 10), within(1e-9));
        assertThat(scene().logDensity(Role.ENTRY, 2, 1))
                .isCloseTo(logInverseLogit(-0.6 * (dot(waiting, first) + dot(waiting, second)) / 10), within(1e-9));
        assertThat(scene().surface("competition", 0)[3])
                .isCloseTo(2 * first[3] * second[3] / (first[3] + second[3]), within(1e-9));
    }

    @Test
    void underAnotherFunctionUseIsItsShapeNormalised() {
        Scene scene = scene("", "1.3,0.2").set("sigma", 1);
        double[] first = share(1, cell -> -Math.pow(Math.hypot(X[cell] - 0.2, Y[cell] - 0.1), 2) / 2);
        double[] second = share(1, cell -> -Math.pow(Math.hypot(X[cell] - 0.9, Y[cell] - 0.6), 2) / 2);
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 0))
                .isCloseTo(logInverseLogit(-0.4 * dot(first, second)), within(1e-9));
    }

    @Test
    void whatHasNoMeaningIsRefused() {
        assertThatThrownBy(() -> scene(USE, "1.6,0.2"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cameras.csv:2", "outside the habitat");
        assertThatThrownBy(() -> scene("detection = { type = 'habitat-use', p0 = '~ 1' }", "1,0"))
                .hasMessageContaining("lambda0");
        assertThatThrownBy(() -> scene("detection = { type = 'habitat-use', time = 0 }", "1,0"))
                .hasMessageContaining("above 0");
    }
}
