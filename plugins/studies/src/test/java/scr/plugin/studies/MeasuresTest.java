package scr.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.plugin.studies.Outcome.Score;
import scr.plugin.studies.Outcome.Status;

class MeasuresTest {
    private static Outcome outcome(Status status, double mean) {
        Score score = new Score("N", 100, mean, 10, mean - 15, mean + 15, 1, 400, Double.NaN, 0.5);
        return new Outcome(
                1,
                "",
                "s",
                "f",
                1,
                1,
                status,
                "",
                Map.of(Outcome.SECONDS, 2.0),
                status == Status.FAILED ? List.of() : List.of(score));
    }

    @Test
    void measuresAndTheirErrorsAreThoseWorkedByHand() {
        FitOutcomes cell = new FitOutcomes(
                "s",
                "f",
                List.of(
                        outcome(Status.CONVERGED, 90),
                        outcome(Status.CONVERGED, 130),
                        outcome(Status.UNCONVERGED, 500),
                        outcome(Status.FAILED, 0)));
        Map<String, Measure> m = cell.converged().measures("N");
        assertThat(m.get(FitOutcomes.RELATIVE_BIAS).show(true)).isEqualTo("10.0% (20.0)");
        assertThat(m.get(FitOutcomes.RMSE).value()).isCloseTo(Math.sqrt(500), within(1e-9));
        assertThat(m.get(FitOutcomes.RMSE).error()).isCloseTo(400 / (2 * Math.sqrt(500)), within(1e-9));
        assertThat(m.get(FitOutcomes.COVERAGE).show(true)).isEqualTo("50.0% (35.4)");
        assertThat(m.get(FitOutcomes.CV).value()).isCloseTo((10.0 / 90 + 10.0 / 130) / 2, within(1e-12));
        assertThat(m.get(FitOutcomes.ESS_PER_SECOND).value()).isEqualTo(200);
        assertThat(m.get(FitOutcomes.OVERLAP).count()).isZero();
        assertThat(cell.measures("N").get(FitOutcomes.RELATIVE_BIAS).count()).isEqualTo(3);
        assertThat(cell.rate(Status.CONVERGED)).isEqualTo(new Measure(4, 0.5, 0.25));
    }

    @Test
    void theRankTestHoldsItsLevelAndSeesShiftsAndWidths() {
        Random random = new Random(2);
        long rejected = IntStream.range(0, 2000)
                .filter(k ->
                        Calibration.Ranks.of("", random.doubles(100).toArray()).p() < 0.05)
                .count();
        assertThat(rejected).isBetween(70L, 130L);
        assertThat(Calibration.Ranks.of("", random.doubles(200).map(Math::sqrt).toArray())
                        .shift())
                .isGreaterThan(4);
        assertThat(Calibration.Ranks.of("", random.doubles(200, 0.2, 0.8).toArray())
                        .width())
                .isLessThan(-4);
    }

    @Test
    void anOutcomeOfFormatOneCanStillBeRead() throws Exception {
        Path sample = Path.of(MeasuresTest.class.getResource("outcome-1.json").toURI());
        Outcome outcome =
                new OutcomeStore(sample.getParent()).read(sample, Outcome.class).orElseThrow();
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.score("N").orElseThrow().truth()).isEqualTo(80);
        assertThat(outcome.score("psi").orElseThrow().truth()).isNaN();
    }
}
