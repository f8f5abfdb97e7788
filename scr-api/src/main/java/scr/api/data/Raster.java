package scr.api.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An immutable grid of square cells with one or more bands. Column 0 is the westernmost and row 0 the southernmost.
 *
 * @since 0.1.0
 */
public final class Raster {
    private final Grid grid;
    private final List<double[]> bands;
    private final String referenceSystem;
    private final Map<Integer, Map<Integer, String>> categories;

    /**
     * Where a raster's cells lie.
     *
     * @param columns cells from west to east
     * @param rows cells from south to north
     * @param xMin the western edge
     * @param yMin the southern edge
     * @param cellSize the side of a cell
     */
    public record Grid(int columns, int rows, double xMin, double yMin, double cellSize) {}

    private Raster(
            Grid grid, List<double[]> bands, String referenceSystem, Map<Integer, Map<Integer, String>> categories) {
        this.categories = categories;
        this.grid = grid;
        this.bands = bands;
        this.referenceSystem = referenceSystem;
    }

    /**
     * Returns a raster that takes over the given arrays, which the caller must not change afterwards.
     *
     * @param bands each band's values at {@code row * columns + column}, with NaN for no data
     * @param referenceSystem as {@link Projection} names it, or empty if unknown
     */
    public static Raster of(Grid grid, List<double[]> bands, String referenceSystem) {
        if (bands.isEmpty() || bands.stream().anyMatch(band -> band.length != (long) grid.columns() * grid.rows())) {
            throw new IllegalArgumentException("Each band needs one value per cell of " + grid);
        }
        return new Raster(grid, List.copyOf(bands), referenceSystem, Map.of());
    }

    /**
     * Returns the same raster, with a band's values standing for categories. A value that has no name is one too.
     *
     * @since 0.2.0
     */
    public Raster withCategories(int band, Map<Integer, String> names) {
        Map<Integer, Map<Integer, String>> all = new HashMap<>(categories);
        all.put(band, Map.copyOf(names));
        return new Raster(grid, bands, referenceSystem, Map.copyOf(all));
    }

    /**
     * Returns the names of a band's values, if the file says that they are categories.
     *
     * @since 0.2.0
     */
    public Optional<Map<Integer, String>> categories(int band) {
        return Optional.ofNullable(categories.get(band));
    }

    /** Returns where the cells lie. */
    public Grid grid() {
        return grid;
    }

    /** Returns the number of bands. */
    public int bands() {
        return bands.size();
    }

    /** Returns a cell's value, or NaN for no data. Bands count from 0. */
    public double value(int band, int column, int row) {
        return bands.get(band)[row * grid.columns() + column];
    }

    /** Returns the value of the cell that holds a point, or NaN for no data or outside the raster. */
    public double valueAt(int band, double x, double y) {
        double column = (x - grid.xMin()) / grid.cellSize();
        double row = (y - grid.yMin()) / grid.cellSize();
        boolean inside = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
        return inside ? value(band, (int) column, (int) row) : Double.NaN;
    }

    /** Returns the coordinate reference system, if the file states one. */
    public Optional<String> referenceSystem() {
        return Optional.of(referenceSystem).filter(name -> !name.isEmpty());
    }
}
