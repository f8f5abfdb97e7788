package scr.api.model;

/**
 * Something along which a covariate can vary.
 *
 * @since 0.1.0
 */
public enum Axis {
    /** The session. */
    SESSION,
    /** The occasion within a session. */
    OCCASION,
    /** The detector. */
    DETECTOR,
    /** The habitat cell: that of the animal's centre, where there is an animal. */
    CELL,
    /** An animal's own attributes. */
    TRAIT,
    /** An animal's earlier sightings. With {@link #DETECTOR}, the value must be 0 at detectors that never saw it. */
    HISTORY,
    /** The other animals. */
    CROWD
}
