package scr.plugin.summaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.result.Band;
import scr.api.result.PredictiveCheck;

class DetectionTotalsTest {
    private static Sighting in(int session, int count) {
        return Sighting.at(new Visit("s", 0, session, 0, "d", 0, 0, 1), count, false, null);
    }

    @Test
    void eachReplicateIsJudgedAgainstTheMeanOfTheOthers() {
        DetectionTotals totals = DetectionTotals.bySession("s", List.of("a", "b"));
        totals.observe(0, in(0, 16));
        for (int count : new int[] {1, 9}) {
            totals.begin();
            totals.replicate(0, in(0, count));
        }
        totals.compare();
        PredictiveCheck.Statistic discrepancy = totals.result().statistics().get(0);
        // Real: (4 - 3)^2 and (4 - 1)^2. Replicated: (1 - 3)^2 and (3 - 1)^2.
        assertThat(discrepancy.observed()).isCloseTo(5, within(1e-12));
        assertThat(discrepancy.replicated()).isCloseTo(4, within(1e-12));
        assertThat(discrepancy.p()).isEqualTo(0.5);
        assertThat(totals.result().statistics().get(1).p()).isZero();
    }

    @Test
    void whatCannotDifferHasNoPValueAndLargeTotalsShareClasses() {
        DetectionTotals totals = DetectionTotals.byAnimal("s", 3);
        totals.observe(0, in(0, 4));
        totals.observe(1, in(0, 12));
        for (int k = 0; k < 2; k++) {
            totals.begin();
            totals.replicate(0, in(0, 4));
            totals.replicate(1, in(0, 12));
        }
        totals.compare();
        PredictiveCheck check = totals.result();
        assertThat(check.statistics()).allMatch(each -> Double.isNaN(each.p()) && !each.isFlagged());
        assertThat(check.replicated()).extracting(Band::label).containsExactly("1", "2", "3-4", "5-8", "9-16", "17+");
        assertThat(check.observed()).containsExactly(0.0, 0.0, 1.0, 0.0, 1.0, 0.0);
    }
}
