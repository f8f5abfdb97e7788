package scr.plugin.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DrawingTest {

    @Test
    void ticksAreRoundAndWithinTheRange() {
        assertThat(new Range()
                        .add(-0.13).add(0.31).add(Double.NaN).ticks(5).stream().map(Text::tick))
                .containsExactly("-0.1", "0", "0.1", "0.2", "0.3");
        assertThat(new Range().add(7).ticks(4)).isNotEmpty();
        assertThat(new Range().ticks(4)).isNotEmpty();
    }

    @Test
    void numbersHaveThreeDigits() {
        assertThat(Stream.of(0.012345, 1234.6, 2.5e-7, Double.NaN).map(Text::number))
                .containsExactly("0.0123", "1235", "2.5e-7", "NA");
    }

    @Test
    void ranksShowAChainApartAndShareTies() {
        assertThat(Charts.rankShares(new double[][] {{1, 2, 3, 4, 5}, {6, 7, 8, 9, 10}})[0])
                .containsExactly(0.2, 0.2, 0.2, 0.2, 0.2, 0, 0, 0, 0, 0);
        assertThat(Charts.rankShares(new double[][] {{3, 3}, {3, 3}})[1]).containsOnly(0.1);
    }
}
