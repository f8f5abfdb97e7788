package scr.plugin.heterogeneity;

import java.util.random.RandomGenerator;
import scr.support.sampling.StepSize;

/** Symmetric random-walk steps that are seldom tiny, and so waste few tries (Yang and Rodriguez 2013). */
final class BactrianSteps {
    /** The shortest that a tuned step may become. */
    static final double SHORTEST = Math.exp(-12);

    private BactrianSteps() {}

    /** Returns the size of a walk in one dimension on a link scale. */
    static StepSize size() {
        return new StepSize(0.5, SHORTEST, 4, 0.3);
    }

    /** Draws a step. A few are long or short, because a conditional's width changes from place to place. */
    static double draw(StepSize size, RandomGenerator random) {
        int kind = random.nextInt(10);
        return size.size() * (kind == 0 ? 3 : kind == 1 ? 0.3 : 1) * unit(random);
    }

    /** Draws a step near 1 or -1. */
    static double unit(RandomGenerator random) {
        return (random.nextBoolean() ? 0.95 : -0.95) + 0.31 * random.nextGaussian();
    }
}
