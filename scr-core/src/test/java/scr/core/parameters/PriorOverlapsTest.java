package scr.core.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import scr.api.data.Document;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.Rate;
import scr.api.result.PriorOverlap;
import scr.core.engine.Variable;
import scr.core.plugins.Registry;
import scr.support.stats.PriorOverlaps;

class PriorOverlapsTest {
    private static PriorOverlap overlap(Rate rate, ToDoubleFunction<RandomGenerator> posterior) {
        Document none = Document.empty(Location.of("test"));
        Variable variable = new Parameters(none, none, new Problems(), added -> {}, Registry.bundled(), family -> {})
                .add(rate, "block");
        RandomGenerator random = new SplittableRandom(1);
        double[] draws = new double[2000];
        Arrays.setAll(draws, k -> posterior.applyAsDouble(random));
        return PriorOverlaps.of(variable, new double[][] {draws}).orElseThrow();
    }

    @Test
    void twoNormalsTwoSdsApartOverlapByTwicePhiOfMinusOne() {
        PriorOverlap overlap = overlap(Rate.real("b", "", 0, 1), random -> 2 + random.nextGaussian());
        assertThat(overlap.overlap()).isCloseTo(0.3173, within(0.025));
    }

    @Test
    void aPosteriorThatIsItsBoundedPriorIsWeak() {
        PriorOverlap overlap = overlap(Rate.probability("p", "", 0.5), RandomGenerator::nextDouble);
        assertThat(overlap.overlap()).isBetween(0.95, 1.0);
        assertThat(overlap.isWeak()).isTrue();
        assertThat(overlap.prior()).allSatisfy(density -> assertThat(density).isCloseTo(1, within(1e-6)));
    }

    @Test
    void aNarrowPosteriorIsNot() {
        PriorOverlap overlap = overlap(Rate.probability("p", "", 0.5), random -> random.nextDouble(0.4, 0.5));
        assertThat(overlap.overlap()).isBetween(0.1, 0.13);
        assertThat(overlap.isWeak()).isFalse();
    }
}
