package scr.api.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An immutable named area: one or more polygons, which may have holes.
 *
 * @since 0.1.0
 */
public final class Region {
    private final String name;
    private final List<double[]> rings;
    private final Map<String, String> attributes;
    private final String referenceSystem;
    private final Bounds bounds;

    private Region(String name, List<double[]> rings, Map<String, String> attributes, String referenceSystem) {
        this.name = name;
        this.rings = rings.stream().map(double[]::clone).toList();
        this.attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        this.referenceSystem = referenceSystem;
        bounds = rings.stream().map(Bounds::around).reduce(Bounds::union).orElseThrow();
    }

    /**
     * Returns a region.
     *
     * @param rings at least one outline or hole, each as {@code x0, y0, x1, y1, ...}, closed or not
     * @param attributes the feature's fields
     * @param referenceSystem as {@link Projection} names it, or empty if unknown
     */
    public static Region of(String name, List<double[]> rings, Map<String, String> attributes, String referenceSystem) {
        return new Region(name, rings, attributes, referenceSystem);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns copies of the outlines and holes, each as {@code x0, y0, x1, y1, ...}. */
    public List<double[]> rings() {
        return rings.stream().map(double[]::clone).toList();
    }

    /** Returns the feature's fields, in the file's order. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** Returns the coordinate reference system, if the file states one. */
    public Optional<String> referenceSystem() {
        return Optional.of(referenceSystem).filter(system -> !system.isEmpty());
    }

    /** Returns the least rectangle that holds the region. */
    public Bounds bounds() {
        return bounds;
    }

    /** Returns whether a point is inside an odd number of rings. A point on a shared border is in one region only. */
    public boolean contains(double x, double y) {
        if (!bounds.contains(x, y)) {
            return false;
        }
        boolean inside = false;
        for (double[] ring : rings) {
            for (int to = 0; to < ring.length; to += 2) {
                int from = to == 0 ? ring.length - 2 : to - 2;
                if ((ring[from + 1] > y) != (ring[to + 1] > y)) {
                    double along = (y - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
                    inside ^= x < ring[from] + along * (ring[to] - ring[from]);
                }
            }
        }
        return inside;
    }
}
