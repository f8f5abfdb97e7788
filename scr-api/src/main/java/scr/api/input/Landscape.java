package scr.api.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import scr.api.data.Bounds;
import scr.api.data.Column;
import scr.api.data.Problems;
import scr.api.data.Projection;
import scr.api.data.Region;
import scr.api.data.Table;

/**
 * The plane that a model works in, and the way to it from the coordinates of the user's files. Threads share it.
 *
 * @since 0.2.0
 */
public interface Landscape {
    /** Returns a table with its {@code x} and {@code y}, if it has them, in the model's coordinates. */
    Table locate(Table table);

    /** Returns the polygons of a named file in the model's coordinates. */
    List<Region> locate(List<Region> polygons, String file);

    /** Undoes {@link #locate(Table)}, so that a simulated table can be written as the user's own are. */
    Table restore(Table table);

    /** Returns the points {@code x0, y0, x1, y1, ...} in the coordinates of the user's tables. */
    double[] restore(double... points);

    /**
     * Returns the area around some surveys.
     *
     * @param surveys the tables of each, by its name and then by key
     * @param simulating whether the records are about to be drawn, so that they say nothing of scale
     * @param problems takes the faults that leave enough to go on with; any other is thrown
     */
    StudyArea around(Map<String, Map<String, Table>> surveys, boolean simulating, Problems problems);

    /**
     * Returns a habitat covariate over a rectangle that may reach beyond the habitat, as far as its map does; elsewhere
     * it is missing. The rows are the centres of equal cells, row by row from the south-west.
     *
     * @since 0.2.0
     */
    Column sample(String covariate, String session, Bounds area, int columns, int rows);

    /**
     * The reference system that a model's coordinates are in, up to a change of unit.
     *
     * @param name as {@link Projection} names it
     * @param factor the system's own units in one of the model's
     * @since 0.2.0
     */
    record Plane(String name, double factor) {}

    /** Returns the model's plane, if it is known where that lies. */
    default Optional<Plane> plane() {
        return Optional.empty();
    }
}
