package scr.plugin.splines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThinPlateBasisTest {
    @Test
    void threeKnotsGiveTheNaturalCubicSplineThroughThem() {
        ThinPlateBasis basis = new ThinPlateBasis(new KnotLayout(List.<double[]>of(new double[] {-1, 0, 1}), false), 3);
        // Free of its line and of mean square 1, the one curve is +-(1, -2, 1) / sqrt 2 at the knots.
        double end = basis.at(new double[] {1})[1];
        assertThat(Math.abs(end)).isCloseTo(Math.sqrt(0.5), within(1e-9));
        assertThat(basis.at(new double[] {0})[1] / end).isCloseTo(-2, within(1e-9));
        // Between them it is -2 + 4.5 x^2 - 1.5 |x|^3, and beyond them a line of slope 4.5.
        assertThat(basis.at(new double[] {0.5})[1] / end).isCloseTo(-1.0625, within(1e-9));
        assertThat(basis.at(new double[] {3})[1] / end).isCloseTo(10, within(1e-9));
        assertThat(basis.at(new double[] {1})[0]).isCloseTo(Math.sqrt(1.5), within(1e-9));
    }

    @Test
    void aSurfaceIsCentredAndScaledWhateverTheCoordinates() {
        double[] xs =
                IntStream.range(0, 300).mapToDouble(k -> 2.5e6 + 30 * (k % 20)).toArray();
        double[] ys =
                IntStream.range(0, 300).mapToDouble(k -> 6e6 + 30 * (k / 20)).toArray();
        ThinPlateBasis basis = new ThinPlateBasis(new KnotLayout(List.of(xs, ys), true), 12);
        double[][] rows = IntStream.range(0, 300)
                .mapToObj(k -> basis.at(new double[] {xs[k], ys[k]}))
                .toArray(double[][]::new);
        assertThat(rows[0]).hasSize(11);
        for (int k = 0; k < 11; k++) {
            int column = k;
            assertThat(Stream.of(rows).mapToDouble(row -> row[column]).sum()).isCloseTo(0, within(1e-7));
        }
        assertThat(Stream.of(rows)
                        .flatMapToDouble(row -> Arrays.stream(row).skip(2))
                        .map(b -> b * b)
                        .sum())
                .isCloseTo(300, within(1e-7));
    }
}
