package scr.support.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class KernelDensityTest {
    @Test
    void oneValueGivesTheKernelItself() {
        double[] density = KernelDensity.onGrid(new double[] {0}, 1, -5.05, 0.1, 101);
        assertThat(density[50]).isCloseTo(0.3989, within(1e-4));
        assertThat(density[60]).isCloseTo(0.2420, within(1e-4));
        assertThat(Arrays.stream(density).sum() * 0.1).isCloseTo(1, within(1e-12));
    }

    @Test
    void noBandwidthGivesAHistogram() {
        assertThat(KernelDensity.onGrid(new double[] {0.1, 0.2, 0.3, 1.5}, 0, 0, 1, 2))
                .containsExactly(0.75, 0.25);
    }
}
