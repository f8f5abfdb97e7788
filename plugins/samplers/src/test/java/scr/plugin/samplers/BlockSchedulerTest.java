package scr.plugin.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BlockSchedulerTest {
    @Test
    void aCheapBlockNeverSitsOut() {
        assertEquals(1, BlockScheduler.bestPeriod(0, 1, 5, 30));
    }

    /** Alone, (1 + c / p)(L + p R) is least at p = sqrt(c L / R). */
    @Test
    void aDearBlockSitsOutAsLongAsItsLivesLag() {
        assertEquals(1, BlockScheduler.bestPeriod(2, 3, 0, 0));
        assertEquals(4, BlockScheduler.bestPeriod(2, 3, 24, 0));
    }

    @Test
    void itSitsOutLongerBesideASlowerBlock() {
        assertEquals(5, BlockScheduler.bestPeriod(2, 2, 0, 18));
    }
}
