package scr.plugin.robustdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class MultiCatchTest {
    private static final String MODEL = """
            habitat.bounds = [-5, -5, 5, 5]
            population.augment = 5
            detection = { type = "half-normal", lambda0 = "%s" }
            survey.traps = { type = "multi-catch", detectors = "traps.csv", captures = "c.csv", effort = "e.csv" }
            """;
    private static final String TRAPS = "detector,x,y\nA,0,0\nB,1,0\nC,0,2";
    private static final String THREE_NIGHTS = "occasion\n1\n2\n3";

    /** The hazards of A, B and C for a centre at A, with lambda0 = 0.8 and sigma = 1. */
    private static final double[] H = {0.8, 0.8 * Math.exp(-0.5), 0.8 * Math.exp(-2)};

    private static final double ALL = H[0] + H[1] + H[2];

    private static Scene scene(String formula, String effort, String captures) {
        Map<String, Table> tables = Designs.smallWith("traps.csv", TRAPS, "e.csv", effort, "c.csv", captures);
        return Scene.of(MODEL.formatted(formula), tables)
                .set("lambda0", 0.8)
                .set("sigma", 1)
                .live(0, 0, 0, 0, 0, 0);
    }

    private static double caught(double hazard, double total) {
        return Math.log(-Math.expm1(-total) * hazard / total);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "0.2, 1.5, 4"})
    void probabilitiesSumToOneAndMatchARaceOfWaitingTimes(double a, double b, double c) {
        double[] effort = {a, b, c};
        Scene scene = scene(
                "~ 1", "detector,effort\nA," + a + "\nB," + b + "\nC," + c, "individual,detector\nm1,A\nm2,B\nm3,C");
        double[] probabilities = IntStream.range(0, 4)
                .mapToDouble(slot -> Math.exp(scene.live(slot, 0, 0, 0, 0, 0).logDensity(Role.RECORD, slot, 0)))
                .toArray();
        assertEquals(1, Arrays.stream(probabilities).sum(), 1e-10);

        int races = 200_000;
        int[] wins = new int[4];
        SplittableRandom random = new SplittableRandom(1);
        for (int race = 0; race < races; race++) {
            int winner = 3;
            double soonest = 1;
            for (int trap = 0; trap < 3; trap++) {
                double wait = random.nextExponential() / (effort[trap] * H[trap]);
                if (wait < soonest) {
                    soonest = wait;
                    winner = trap;
                }
            }
            wins[winner]++;
        }
        for (int k = 0; k < 4; k++) {
            assertEquals(probabilities[k], wins[k] / (double) races, 4 * Math.sqrt(probabilities[k] / races));
        }
    }

    @Test
    void aLateReleaseShortensTheNextOccasionOnly() {
        Scene missed = scene("~ 1", THREE_NIGHTS, "individual,detector,occasion,released\nm,B,1,0.25");
        assertEquals(caught(H[1], ALL) - 0.75 * ALL - ALL, missed.logDensity(Role.RECORD, 0, 0), 1e-9);
        Scene again = scene("~ 1", THREE_NIGHTS, "individual,detector,occasion,released\nm,B,1,0.25\nm,C,2,NA");
        assertEquals(
                caught(H[1], ALL) + caught(0.75 * H[2], 0.75 * ALL) - ALL, again.logDensity(Role.RECORD, 0, 0), 1e-9);
    }

    @Test
    void aHistoryEndsAtALossOnCapture() {
        Scene scene = scene("~ 1", THREE_NIGHTS, "individual,detector,occasion,died\nm,A,2,1");
        assertEquals(-ALL + caught(H[0], ALL), scene.logDensity(Role.RECORD, 0, 0), 1e-9);
    }

    @Test
    void aCaptureFarBeyondReachStillCounts() {
        Scene scene = scene("~ 1", "occasion\n1", "individual,detector\nm,B")
                .set("sigma", 0.1)
                .live(0, 0, 0, 0, 4, 0);
        assertEquals(Math.log(0.8) - 450, scene.logDensity(Role.RECORD, 0, 0), 1e-6);
    }

    @Test
    void responsesStartAfterTheFirstCapture() {
        Scene scene = scene(
                        "~ seen_before() + seen_here_before()",
                        "occasion\n1\n2\n3\n4",
                        "individual,detector,occasion\nm,B,2\nm,B,3")
                .set("lambda0.seen_before", Math.log(0.5))
                .set("lambda0.seen_here_before", Math.log(3));
        double later = 0.5 * (H[0] + 3 * H[1] + H[2]);
        assertEquals(
                -ALL + caught(H[1], ALL) + caught(1.5 * H[1], later) - later,
                scene.logDensity(Role.RECORD, 0, 0),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "individual,detector,occasion;m,A,1;n,A,1;m,B,1 | c.csv:4 | c.csv:2",
                "individual,detector,occasion,released;m,A,1,1;m,B,2,0 | c.csv:3 | c.csv:2",
                "individual,detector,occasion,released;m,A,1,1.5 | c.csv:2 | 1.5",
                "individual,detector,occasion,count;m,A,1,2 | c.csv:2 | count is 2",
                "individual,detector,occasion,died;m,A,1,1;m,B,2,0 | c.csv:3 | c.csv:2",
                "individual,detector,occasion,sex;m,A,1,F;m,B,2,NA;m,B,3,M | c.csv:4 | c.csv:2"
            })
    void impossibleRowsAreNamed(String captures, String row, String other) {
        String message = assertThrows(
                        InputException.class, () -> scene("~ 1", THREE_NIGHTS, captures.replace(';', '\n')))
                .getMessage();
        assertTrue(message.contains(row) && message.contains(other), message);
    }

    @Test
    void aProbabilityGivesTheHazardThatSecrDoes() {
        Scene scene = Scene.of(
                        MODEL.formatted("~ 1").replace("lambda0", "p0"),
                        Designs.smallWith(
                                "traps.csv",
                                TRAPS,
                                "e.csv",
                                "occasion,effort\n1,2",
                                "c.csv",
                                "individual,detector,occasion\ni,B,1"))
                .set("p0", 0.8)
                .set("sigma", 1)
                .live(0, 0, 0, 0, 0, 0);
        double[] hazards = Arrays.stream(H).map(p -> -2 * Math.log(1 - p)).toArray();
        assertThat(scene.logDensity(Role.RECORD, 0, 0))
                .isCloseTo(caught(hazards[1], Arrays.stream(hazards).sum()), within(1e-5));
    }
}
