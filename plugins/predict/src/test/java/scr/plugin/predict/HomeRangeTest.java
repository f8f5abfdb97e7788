package scr.plugin.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class HomeRangeTest {
    @Test
    void theAreaMatchesClosedForms() {
        assertThat(HomeRange.area(d -> -d * d / (2 * 300 * 300)))
                .isCloseTo(-2 * Math.log(0.05) * Math.PI * 300 * 300, withinPercentage(0.3));
        // For exp(-d / sigma) the radius solves (1 + z) exp(-z) = 0.05, in sigmas.
        assertThat(HomeRange.area(d -> -d / 0.01))
                .isCloseTo(Math.PI * Math.pow(4.743865 * 0.01, 2), withinPercentage(0.3));
    }

    @Test
    void aTailWithoutAnIntegralHasNoEdge() {
        assertThat(HomeRange.area(d -> -Math.log1p(d * d))).isInfinite();
    }
}
