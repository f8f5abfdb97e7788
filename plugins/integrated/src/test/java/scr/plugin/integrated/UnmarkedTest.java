package scr.plugin.integrated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.model.Life;
import scr.testkit.Designs;
import scr.testkit.Scene;

class UnmarkedTest {
    private static final String MODEL = """
            habitat.bounds = [-10, -10, 10, 10]
            population.augment = 2
            [survey.s]
            detectors = "one.csv"
            records = "records.csv"
            """;

    /** The log density of two animals present, with psi = 1/2, in an area of 400. */
    private static final double LIVES = 2 * Math.log(0.5 / 400);

    private static Scene scene(String keys, String records) {
        return Scene.of(
                MODEL + keys,
                Designs.smallWith(
                        "one.csv", "detector,x,y\nd,0,0",
                        "records.csv", records,
                        "captures.csv", "individual,detector,occasion\na,d,2",
                        "effort.csv", "occasion\n2\n3"));
    }

    /** Puts one animal on the detector and the other one sigma away. */
    private static double likelihood(Scene scene) {
        return scene.set("psi", 0.5)
                        .set("sigma", 1)
                        .live(0, 0, 0, 0, 0, 0)
                        .live(1, 0, 0, 0, 1, 0)
                        .logDensity()
                - LIVES;
    }

    @Test
    void presenceIsTheChanceThatNotAllAreMissed() {
        Scene scene = scene("type = 'presence'", "detector,occasion,detected,effort\nd,1,1,1\nd,2,0,1\nd,3,1,2");
        double miss = 0.6 * (1 - 0.4 * Math.exp(-0.5));
        assertThat(likelihood(scene.set("p0", 0.4)))
                .isCloseTo(Math.log((1 - miss) * miss * (1 - miss * miss)), within(1e-9));
    }

    @Test
    void countsUnderP0ArePoissonBinomial() {
        Scene scene = scene("type = 'unmarked-count'", "detector,occasion,count\nd,1,0\nd,2,1\nd,3,2");
        double far = 0.4 * Math.exp(-0.5);
        double expected = 0.6 * (1 - far) * (0.4 * (1 - far) + 0.6 * far) * 0.4 * far;
        assertThat(likelihood(scene.set("p0", 0.4))).isCloseTo(Math.log(expected), within(1e-9));
    }

    @Test
    void countsUnderLambda0ArePoisson() {
        Scene scene = scene(
                "type = 'unmarked-count'\n[detection]\nlambda0 = '~ 1'",
                "detector,occasion,count,effort\nd,1,0,1\nd,2,3,2");
        double mean = 0.7 * (1 + Math.exp(-0.5));
        assertThat(likelihood(scene.set("lambda0", 0.7)))
                .isCloseTo(-3 * mean + 3 * Math.log(2 * mean) - Math.log(6), within(1e-9));
    }

    @Test
    void aPlotCountThinsTheAnimalsInside() {
        Scene scene = scene("type = 'plot-count'\nsize = 2", "detector,count\nd,1");
        double near = 0.8 * 0.682689492137 * 0.682689492137;
        double far = 0.8 * 0.682689492137 * 0.477249868052;
        assertThat(likelihood(scene.set("p", 0.8)))
                .isCloseTo(Math.log(near * (1 - far) + far * (1 - near)), within(1e-8));
    }

    @Test
    void recordsThatNoAnimalExplainsLeaveTheDensityFinite() {
        for (String type : List.of("presence", "unmarked-count")) {
            Scene scene = scene("type = '" + type + "'", "detector,detected,count\nd,1,1");
            scene.live(0, Life.NEVER, -1, 0).live(1, Life.NEVER, -1, 0);
            assertThat(scene.logDensity()).isFinite().isLessThan(-25);
        }
    }

    @Test
    void aMissingResultIsAVisitNotMadeAndIsReported() {
        Scene gap = scene("type = 'presence'", "detector,occasion,detected\nd,1,1\nd,2,NA");
        Scene without = scene("type = 'presence'", "detector,occasion,detected\nd,1,1");
        assertThat(likelihood(gap.set("p0", 0.4))).isCloseTo(likelihood(without.set("p0", 0.4)), within(1e-12));
        assertThat(gap.warnings()).anyMatch(warning -> warning.contains("missing in 1 of the rows"));
    }

    @Test
    void onlyAVisitThatIsAlsoMarkedIsWarnedOf() {
        String keys = """
                type = 'presence'
                [survey.dna]
                type = 'proximity'
                detectors = 'one.csv'
                captures = 'captures.csv'
                effort = 'effort.csv'
                """;
        assertThat(scene(keys, "detector,occasion,detected\nd,1,1\nd,2,1").warnings())
                .anyMatch(warning -> warning.contains("share 1 of their visits") && warning.contains("occasion 2"));
        assertThat(scene(keys, "detector,occasion,detected\nd,1,1\nd,4,1").warnings())
                .noneMatch(warning -> warning.contains("share"));
    }

    @Test
    void badRecordsAreRefusedByLine() {
        String counts = "type = 'unmarked-count'";
        assertThatThrownBy(() -> scene(counts, "detector,occasion,count,effort\nd,1,-1,1\nd,2,1,0"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("records.csv:2", "negative", "records.csv:3", "no effort");
        assertThatThrownBy(() -> scene(counts, "detector,count\nd,3")).hasMessageContaining("more than the 2 animals");
        assertThatThrownBy(() -> scene(counts + "\noccasions = 2", "detector,count\nd,1"))
                .hasMessageContaining("more than one visit");
        assertThatThrownBy(() -> scene("type = 'plot-count'", "detector,count\nd,1"))
                .hasMessageContaining("no extent");
    }
}
