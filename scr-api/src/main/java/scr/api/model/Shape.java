package scr.api.model;

import java.util.Optional;

/**
 * How detection falls off around one animal's centre. It is aimed at an animal, then asked about batches of places.
 *
 * @since 0.1.0
 */
public interface Shape extends Input {
    /** Takes the centre, and the current parameters, at a point with an animal. */
    void aim(Point point);

    /** Writes log g at the first {@code n} places. */
    void logShape(double[] xs, double[] ys, int n, double[] out);

    /** Speed hook: writes g itself, to within 1e-9 of its largest value, and returns true; or else returns false. */
    default boolean shape(double[] xs, double[] ys, int n, double[] out) {
        return false;
    }

    /** Returns a distance from the centre beyond which g stays below {@code g}; it may be infinite. */
    double reach(double g);

    /** Returns roughly the SD, along one axis, of g as a density. It guides proposals, and must not read the centre. */
    double spread();

    /** Returns why no detector can stand at a place, if none can: the rest of a sentence that names the detector. */
    default Optional<String> refuses(double x, double y) {
        return Optional.empty();
    }

    /**
     * Returns log g at a distance, where its {@link #inputs} are predictors with the values {@code theta}; NaN if g is
     * no function of distance alone. It gives the area of a home range.
     *
     * @since 0.2.0
     */
    default double logShapeAt(double[] theta, double distance) {
        return Double.NaN;
    }
}
