package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.data.Table;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

/** Local evaluation, with its layers and strata, against a sum over every visit that is written out here. */
class LocalEvaluationTest {
    private static final int SIDE = 30;
    private static final int OCCASIONS = 2;

    private static double cover(int j) {
        return j % 7 / 3.0 - 1;
    }

    private static double bait(int j, int k) {
        return (j + k) % 3;
    }

    private static double effort(int j, int k, boolean even) {
        return even ? 1 : (j + 2 * k) % 4 * 0.75;
    }

    private static Map<String, Table> tables(boolean even) {
        Table.Builder detectors = Table.builder("detectors.csv", "detector", "x", "y", "cover");
        Table.Builder effort = Table.builder("effort.csv", "detector", "occasion", "effort", "bait");
        for (int j = 0; j < SIDE * SIDE; j++) {
            detectors.row("d" + j, j % SIDE, j / SIDE, cover(j));
            for (int k = 0; k < OCCASIONS; k++) {
                effort.row("d" + j, k + 1, effort(j, k, even), bait(j, k));
            }
        }
        return Map.of(
                "detectors.csv",
                detectors.build(),
                "effort.csv",
                effort.build(),
                // The second capture lies 35 sigma from the centre, far beyond any reach.
                "captures.csv",
                Designs.csv("captures.csv", "individual,detector,occasion\na,d125,1\na,d897,2"));
    }

    @ParameterizedTest
    @CsvSource({"true, 0, 0, 0", "false, 0, 0, 0", "true, 0.5, 0, 0", "false, 0.5, -0.4, 0", "false, 0.5, -0.4, 0.3"})
    void matchesTheFullSum(boolean even, double onCover, double onBait, double onOccasion) {
        String toml = """
                habitat.bounds = [-5, -5, 35, 35]
                population.augment = 5
                [detection]
                p0 = "~ 1 %s %s"
                sigma = "~ 1 %s"
                [survey.s]
                type = "proximity"
                detectors = "detectors.csv"
                effort = "effort.csv"
                captures = "captures.csv"
                """.formatted(
                onCover == 0 ? "" : "+ cover", onBait == 0 ? "" : "+ bait", onOccasion == 0 ? "" : "+ occasion");
        Scene scene = Scene.of(toml, tables(even)).set("p0", 0.2).set("sigma", 0.9);
        Map.of("p0.cover", onCover, "p0.bait", onBait, "sigma.occasion[2]", onOccasion)
                .forEach((name, value) -> {
                    if (value != 0) {
                        scene.set(name, value);
                    }
                });
        scene.live(0, 0, 0, 0, 5.3, 4.6);
        double expected = 0;
        for (int j = 0; j < SIDE * SIDE; j++) {
            for (int k = 0; k < OCCASIONS; k++) {
                double p0 = 1 / (1 + 4 * Math.exp(-onCover * cover(j) - onBait * bait(j, k)));
                double sigma = 0.9 * Math.exp(onOccasion * k);
                int row = j / SIDE;
                double logG = -(Math.pow(j % SIDE - 5.3, 2) + Math.pow(row - 4.6, 2)) / (2 * sigma * sigma);
                double logMiss = effort(j, k, even) * Math.log1p(-p0 * Math.exp(logG));
                if (j == 897 && k == 1) {
                    expected += Math.log(effort(j, k, even) * p0) + logG;
                } else {
                    expected += j == 125 && k == 0 ? Math.log(-Math.expm1(logMiss)) : logMiss;
                }
            }
        }
        assertThat(scene.logDensity(Role.RECORD, 0, 0)).isCloseTo(expected, within(1e-5));
    }
}
