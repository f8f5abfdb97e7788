package scr.support.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TuningTest {
    @Test
    void aStepSizeFindsItsTargetRateWithinItsBounds() {
        StepSize free = new StepSize(0.01, 0, 100, 0.25);
        StepSize capped = new StepSize(0.01, 0, 2, 0.25);
        for (int n = 1; n <= 2000; n++) {
            // A step of size s is accepted with probability 1 / (1 + s), so the target lies at 3.
            free.learn(1 / (1 + free.size()), Math.pow(n, -0.6));
            capped.learn(1 / (1 + capped.size()), Math.pow(n, -0.6));
        }
        assertThat(free.size()).isCloseTo(3, within(0.02));
        assertThat(capped.size()).isEqualTo(2);
    }

    @Test
    void batchMeansGiveAboutTheTimeOfAnAutoregression() {
        // With rho = 0.8 the time is 9, and the means of 32 have 0.242 of the variance.
        assertThat(AutocorrelationTime.fromBatchMeans(32, 0.242, 1)).isCloseTo(9, within(0.2));
        assertThat(AutocorrelationTime.fromBatchMeans(32, 0, 0)).isGreaterThan(64);
    }
}
