package scr.api.model;

import java.util.List;

/**
 * One simulated data set.
 *
 * @since 0.1.0
 */
public interface Simulation {
    /** Returns the lives that were seen, each with its simulated record. */
    List<Life> seen();

    /** Returns what a survey's {@link Observation#drawUnmarked} drew. */
    List<Sighting> unmarked(String survey);
}
