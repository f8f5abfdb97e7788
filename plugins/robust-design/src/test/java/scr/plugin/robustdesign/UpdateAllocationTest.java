package scr.plugin.robustdesign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class UpdateAllocationTest {
    private static final int ANIMALS = 40;

    @Test
    void aSlowTrackGetsTheMostRoundsAndNoneIsLeftOut() {
        SplittableRandom random = new SplittableRandom(1);
        UpdateAllocation rounds = new UpdateAllocation(ANIMALS);
        double slow = 0;
        for (int sweep = 0; sweep < 512; sweep++) {
            slow = 0.95 * slow + random.nextGaussian();
            for (int slot = 0; slot < ANIMALS; slot++) {
                rounds.observe(slot, 1e6 + random.nextGaussian(), slot == 0 ? slow : random.nextGaussian());
            }
            rounds.learn();
        }
        assertThat(rounds.of(0)).isEqualTo(8);
        for (int slot = 1; slot < ANIMALS; slot++) {
            assertThat(rounds.of(slot)).isBetween(0.4, 1.0);
        }
    }
}
