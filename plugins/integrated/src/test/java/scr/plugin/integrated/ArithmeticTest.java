package scr.plugin.integrated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    @Test
    void runsHoldTheUnionOfWhatWasAdded() {
        SplittableRandom random = new SplittableRandom(1);
        SiteRanges runs = new SiteRanges(60);
        for (int trial = 0; trial < 500; trial++) {
            BitSet added = new BitSet();
            runs.clear();
            for (int k = random.nextInt(12); k >= 0; k--) {
                int from = random.nextInt(55);
                int to = from + 1 + random.nextInt(5);
                runs.add(from, to);
                added.set(from, to);
            }
            BitSet held = new BitSet();
            IntStream.range(0, runs.count()).forEach(run -> held.set(runs.from(run), runs.to(run)));
            assertThat(held).isEqualTo(added);
            assertThat(runs.size()).isEqualTo(added.cardinality());
        }
    }

    @Test
    void takingOutANearlyCertainAnimalLosesNoAccuracy() {
        Trials trials = new Trials(2);
        trials.add(0, 1 - 1e-15);
        trials.add(1, 1e-9);
        trials.add(2, 2e-9);
        trials.convolve(0, 0);
        assertThat(trials.logProbability(2)).isCloseTo(Math.log(2e-18), within(1e-12));
    }

    @Test
    void aCountOutOfReachComesCloserWithEachAnimal() {
        Trials trials = new Trials(3);
        trials.add(0, 0.5);
        trials.convolve(1, 0);
        double withOne = trials.logProbability(3);
        trials.convolve(1, 0.5);
        assertThat(trials.logProbability(3)).isGreaterThan(withOne).isLessThan(-600);
    }

    @Test
    void aCirclesChanceIsTheIntegralOfItsStrips() {

        for (double[] pair : new double[][] {{0, 1}, {1.5, 0.01}, {2, 0.7}, {4, 6}, {23, 24}, {41, 40}}) {
            double distance = pair[0];
            double radius = pair[1];
            int strips = 2000;
            double sum = 0;
            for (int k = 0; k < strips; k++) {
                double angle = Math.PI * (k + 0.5) / strips;
                double dx = radius * Math.cos(angle) - distance;
                double half = radius * Math.sin(angle);
                sum += Math.exp(-dx * dx / 2) * Erf.erf(half / Math.sqrt(2)) * half;
            }
            double expected = sum * Math.PI / strips / Math.sqrt(2 * Math.PI);
            assertThat(Plots.circle(distance, radius) / expected).isCloseTo(1, within(radius > 25 ? 1e-3 : 1e-8));
        }
    }
}
