package scr.plugin.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.model.Visit;

class DetectorIndexTest {
    private static List<Visit> clusters(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(k -> new Visit(
                        "s",
                        k,
                        0,
                        0,
                        "d" + k,
                        k % 5 * 40 + random.nextDouble(30),
                        k % 3 * 50 + random.nextDouble(30),
                        1))
                .toList();
    }

    private static int[] near(DetectorIndex layout, double x, double y, double reach) {
        int level = layout.level(reach);
        DetectorIndex.Tile tile = layout.near(x, y, level);
        return Arrays.copyOf(tile.blocks(), tile.count(level));
    }

    @Test
    void everyDetectorWithinReachIsListedAndMostOthersAreNot() {
        List<Visit> detectors = clusters(1501, 1);
        DetectorIndex layout = new DetectorIndex(detectors);
        SplittableRandom random = new SplittableRandom(2);
        int within = 0;
        int listed = 0;
        for (int k = 0; k < 300; k++) {
            double x = random.nextDouble(-40, 240);
            double y = random.nextDouble(-40, 170);
            double reach = Math.exp(random.nextDouble(0, 3.8));
            int[] blocks = near(layout, x, y, reach);
            Set<Integer> needed = detectors.stream()
                    .filter(detector -> Math.hypot(detector.x() - x, detector.y() - y) <= reach)
                    .map(detector -> layout.position(detector.detector()) / Arithmetic.BLOCK * Arithmetic.BLOCK)
                    .collect(Collectors.toSet());
            assertThat(IntStream.of(blocks).boxed().toList())
                    .doesNotHaveDuplicates()
                    .containsAll(needed);
            within += needed.size();
            listed += blocks.length;
        }
        assertThat(within).isGreaterThan(300);
        assertThat(listed).isLessThan(4 * within);
    }

    @Test
    void theBlocksWithinAReachDoNotDependOnWhatWasAskedBefore() {
        DetectorIndex fresh = new DetectorIndex(clusters(800, 3));
        DetectorIndex used = new DetectorIndex(clusters(800, 3));
        near(used, 55, 60, 70);
        assertThat(near(used, 55, 60, 12)).isNotEmpty().isEqualTo(near(fresh, 55, 60, 12));
    }

    @Test
    void detectorsOnALineOrAtOnePlaceAreFound() {
        for (double step : new double[] {0, 1}) {
            DetectorIndex layout = new DetectorIndex(IntStream.range(0, 200)
                    .mapToObj(k -> new Visit("s", k, 0, 0, "d" + k, step * k, 4, 1))
                    .toList());
            assertThat(near(layout, 0, 5, 2)).contains(layout.position("d0") / Arithmetic.BLOCK * Arithmetic.BLOCK);
        }
    }
}
