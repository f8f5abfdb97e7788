package scr.support.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HiddenVariationTest {
    @Test
    void onlyALongUpperTailIsNamed() {
        assertThat(HiddenVariation.longTail("N", draws(60, 100, 170))).isEmpty();
        assertThat(HiddenVariation.longTail("N", draws(95, 100, 130))).isEmpty();
        assertThat(HiddenVariation.longTail("N", draws(80, 100, 170)))
                .hasValue("N has a median of 100 but an upper limit of 170");
        assertThat(HiddenVariation.longTail("N", draws(20, 100, 400))).isPresent();
    }

    private static double[] draws(double lower, double median, double upper) {
        return new double[] {lower, lower, median, upper, upper};
    }
}
