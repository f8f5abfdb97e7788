package scr.api.input;

import java.util.List;
import java.util.Map;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Problem;
import scr.api.model.Context;
import scr.api.model.Settings;

/**
 * The extent and scale of one study, from which its habitat is built. Threads share it.
 *
 * @since 0.2.0
 */
public interface StudyArea {
    /** Returns what {@link Context#spacing} gives. */
    double spacing();

    /**
     * Returns a first value for each key that a {@code [habitat]} table leaves to be chosen. It becomes the {@link
     * Context#automatic} setting {@code habitat.KEY}, which a review may revise.
     */
    Map<String, Double> automatic(Settings habitat);

    /** Builds the habitat, given the current value of each {@link #automatic} key. */
    Habitat habitat(Map<String, Double> automatic);

    /** Returns sentences on that habitat and on the study's scale. */
    List<String> describe(Habitat habitat, Map<String, Double> automatic);

    /** Throws an {@link InputException} if the habitat and the surveys do not belong together. */
    void check();

    /** Returns the doubts raised so far about coordinates and habitat. Each message includes the consequence. */
    List<Problem> warnings();

    /** Returns what {@link Context#recaptureSpread} gives. */
    double recaptureSpread();
}
