package scr.api.data;

/**
 * A rectangle with sides along the axes.
 *
 * @param xMin the western edge
 * @param yMin the southern edge
 * @param xMax the eastern edge
 * @param yMax the northern edge
 * @since 0.1.0
 */
public record Bounds(double xMin, double yMin, double xMax, double yMax) {
    /** Returns the least rectangle that holds the points {@code x0, y0, x1, y1, ...}; there must be at least one. */
    public static Bounds around(double[] points) {
        Bounds bounds = new Bounds(points[0], points[1], points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            bounds = bounds.union(new Bounds(points[i], points[i + 1], points[i], points[i + 1]));
        }
        return bounds;
    }

    /** Returns the least rectangle that holds this one and another. */
    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(xMin, other.xMin),
                Math.min(yMin, other.yMin),
                Math.max(xMax, other.xMax),
                Math.max(yMax, other.yMax));
    }

    /** Returns the extent from west to east. */
    public double width() {
        return xMax - xMin;
    }

    /** Returns the extent from south to north. */
    public double height() {
        return yMax - yMin;
    }

    /** Returns whether a point is inside or on the edge. */
    public boolean contains(double x, double y) {
        return x >= xMin && x <= xMax && y >= yMin && y <= yMax;
    }
}
