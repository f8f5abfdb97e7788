package scr.api.model;

/**
 * A factor that is not split by life. One that reads lives must be a {@link Coupling}.
 *
 * @since 0.1.0
 */
public interface JointFactor extends Factor {
    /** Returns the log density at the current parameters and lives. */
    double logDensity();
}
