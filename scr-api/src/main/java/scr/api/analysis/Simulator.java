package scr.api.analysis;

import java.util.random.RandomGenerator;
import scr.api.data.InputException;

/**
 * Draws data sets from one design. Threads may share it.
 *
 * @since 0.2.0
 */
public interface Simulator {
    /** Draws from the values under {@code [truth]}; a parameter that has none is an {@link InputException}. */
    SimulatedData draw(RandomGenerator random);

    /** Draws likewise, after drawing each parameter that has no true value from its prior. */
    SimulatedData drawFromPrior(RandomGenerator random);
}
