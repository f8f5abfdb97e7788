package scr.api.model;

import java.util.Optional;
import java.util.function.Supplier;
import scr.api.Key;

/**
 * The {@link Service} that gives surveys their visits and the {@code [detection]} table, with local evaluation.
 *
 * @since 0.1.0
 */
public interface Detections {
    /** The key of a survey's own detection table. */
    Key OWN = new Key("detection", Key.Kind.TABLE, "This survey's own detection function, instead of the shared one.");

    /**
     * Reads a survey's design: its {@code detectors}, and the table under {@code key} that lists its visits. Without
     * that table every detector is sampled in every session, on {@code occasions} occasions.
     */
    Visits visits(Context survey, String key);

    /** Returns what {@link #visits} gave the survey of that name, if it has asked. */
    Optional<Visits> designOf(String survey);

    /**
     * Returns the survey's view of its detection table. It works from {@link Context#onStart} on.
     *
     * @param needsRate whether the survey can only use {@code lambda0}
     */
    Detection detection(Context survey, Visits visits, boolean needsRate);

    /**
     * Returns the SD of an animal's place around its centre: the half-normal's own {@code sigma} if that is the shared
     * function, and otherwise from the survey's key {@code sigma}. It is there from {@link Context#onStart} on.
     */
    Supplier<Predictor> spread(Context survey);

    /** Returns the shared table's shape, for a point without a visit. It is there from {@link Context#onStart} on. */
    Supplier<Shape> shape(Context asker);

    /**
     * Returns the same for a survey whose baseline is {@code lambda0}, unless the table gives only {@code p0} and no
     * other survey takes that.
     *
     * @since 0.2.0
     */
    default Detection detectionPreferringRate(Context survey, Visits visits) {
        return detection(survey, visits, true);
    }
}
