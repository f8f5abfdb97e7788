package scr.api.data;

import java.util.OptionalDouble;
import scr.api.Extension;

/**
 * Extension point: converts coordinates between reference systems.
 *
 * <p>A system is named by text, such as {@code EPSG:32633}. Longitude is always x, and latitude y.
 *
 * @since 0.1.0
 */
public interface Projection extends Extension {
    /** Returns whether this understands a reference system. The other methods take only those that it does. */
    boolean knows(String system);

    /** Returns the metres in a unit of the system's coordinates, or nothing if they are degrees. */
    OptionalDouble metresPerUnit(String system);

    /**
     * Returns the points {@code x0, y0, x1, y1, ...} in another system, with NaN for those that have no place there.
     */
    double[] convert(double[] points, String from, String to);
}
