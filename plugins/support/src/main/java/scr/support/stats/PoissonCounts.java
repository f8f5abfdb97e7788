package scr.support.stats;

import java.util.random.RandomGenerator;

/**
 * Draws from the Poisson distribution, for counts of things that are then drawn one by one.
 *
 * @since 0.2.0
 */
public final class PoissonCounts {
    private PoissonCounts() {}

    /**
     * Returns the number of events of a unit-rate process by the time {@code mean}, or {@code most} if that is fewer.
     * Its cost is that number.
     */
    public static int draw(double mean, int most, RandomGenerator random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean && count < most; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
