package scr.plugin.samplers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UpdateRateTest {
    /** Returns the runs in 100 sweeps after a warm-up in which two autoregressive traces have these coefficients. */
    private static int runsAfterWarmup(double helped, double other) {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = new double[2];
        UpdateRate rate = new UpdateRate(
                List.of(new MixingEstimate(() -> values[0])), List.of(new MixingEstimate(() -> values[1])));
        for (int sweep = 0; sweep < 2000; sweep++) {
            values[0] = helped * values[0] + random.nextGaussian();
            values[1] = other * values[1] + random.nextGaussian();
            rate.next(true);
        }
        return IntStream.range(0, 100).map(sweep -> rate.next(false)).sum();
    }

    @Test
    void theRateFollowsWhichParametersAreTheSlower() {
        assertThat(runsAfterWarmup(0.95, 0.5)).isEqualTo(800);
        assertThat(runsAfterWarmup(0.5, 0.95)).isEqualTo(25);
    }
}
