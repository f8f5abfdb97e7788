package scr.api.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where activity centres can be: some cells of a lattice of equal rectangles. Immutable, and implemented by core.
 *
 * <p>Column 0 is the westernmost and row 0 the southernmost. Habitat cells are numbered from 0, row by row from the
 * south-west, whatever the order of the user's file. No lookup of a cell allocates.
 *
 * @since 0.1.0
 */
public interface Habitat {
    /** Returns the lattice's number of columns. */
    int columns();

    /** Returns the lattice's number of rows. */
    int rows();

    /** Returns a cell's extent from west to east. */
    double cellWidth();

    /** Returns a cell's extent from south to north. */
    double cellHeight();

    /** Returns the lattice's western edge. */
    double xMin();

    /** Returns the lattice's southern edge. */
    double yMin();

    /** Returns the lattice's eastern edge. */
    double xMax();

    /** Returns the lattice's northern edge. */
    double yMax();

    /** Returns the number of habitat cells, at least 1. */
    int cells();

    /** Returns the habitat cell at a place in the lattice, or -1 if that is not habitat or is off the lattice. */
    int cell(int column, int row);

    /** Returns the habitat cell that holds a point, or -1. The lattice's outer edges belong to it. */
    int cellAt(double x, double y);

    /** Returns the habitat cell that holds a point, or else the one whose centre is nearest. */
    int nearestCell(double x, double y);

    /** Returns a habitat cell's column. */
    int column(int cell);

    /** Returns a habitat cell's row. */
    int row(int cell);

    /** Returns x of a habitat cell's centre. */
    default double x(int cell) {
        return xMin() + (column(cell) + 0.5) * cellWidth();
    }

    /** Returns y of a habitat cell's centre. */
    default double y(int cell) {
        return yMin() + (row(cell) + 0.5) * cellHeight();
    }

    /** Returns the area of one cell, in squared units of the coordinates. */
    default double cellArea() {
        return cellWidth() * cellHeight();
    }

    /** Returns the area of the habitat, in squared units of the coordinates. */
    default double area() {
        return cells() * cellArea();
    }

    /** Returns whether every cell of the lattice is habitat. */
    default boolean isRectangle() {
        return cells() == columns() * rows();
    }

    /** Returns the unit of the coordinates, such as {@code m} or {@code km}; empty if it was not stated. */
    String units();

    /** Returns the coordinate reference system, such as {@code EPSG:32633}, if it is known. */
    Optional<String> referenceSystem();

    /** Returns the names of the cells' covariates. */
    List<String> covariateNames();

    /** Returns a covariate's values over the habitat; {@link #covariateRow} finds a cell's. */
    Column covariate(String name);

    /** Returns whether a covariate has its own values in each session. */
    boolean changesBySession(String name);

    /**
     * Returns the row of {@link #covariate} that holds a cell's value.
     *
     * @param session a session's label, ignored unless the covariate changes by session
     * @throws InputException if the covariate has no values for that session
     */
    int covariateRow(String name, int cell, String session);

    /**
     * Returns whether each session has a habitat of its own. This one is then their union, whose lattice may be far too
     * large to walk.
     *
     * @since 0.2.0
     */
    default boolean isBySession() {
        return false;
    }

    /**
     * Returns one session's own habitat, on the part of this lattice that it spans. Its covariates are read from this
     * one, through {@link #cellsOf}.
     *
     * @param session a session's label
     * @throws InputException if the session has none
     * @since 0.2.0
     */
    default Habitat of(String session) {
        return this;
    }

    /**
     * Returns the index in this habitat of each cell of a session's own, in ascending order.
     *
     * @since 0.2.0
     */
    default int[] cellsOf(String session) {
        return IntStream.range(0, cells()).toArray();
    }
}
