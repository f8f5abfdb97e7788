package scr.api.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The quadrature nodes (x<sub>c</sub>, y<sub>r</sub>) of a lattice, or of a rectangular window of one. An array of
 * values on it runs row by row, so that node (c, r) has the index r x {@link #columns} + c. It is immutable, and equal
 * only to itself.
 *
 * @since 0.2.0
 */
public final class NodeGrid {
    /** Arithmetic is quickest where the number of columns is a multiple of this. */
    public static final int BLOCK = 8;

    private final double[] xs;
    private final double[] ys;
    private final @Nullable NodeGrid whole;
    private final int firstColumn;
    private final int firstRow;
    private final int columns;
    private final int rows;

    /** Creates a whole lattice from its rising coordinates. */
    public NodeGrid(double[] xs, double[] ys) {
        this.xs = xs.clone();
        this.ys = ys.clone();
        whole = null;
        firstColumn = 0;
        firstRow = 0;
        columns = xs.length;
        rows = ys.length;
    }

    private NodeGrid(NodeGrid whole, int firstColumn, int firstRow, int columns, int rows) {
        this.whole = whole;
        this.firstColumn = Objects.checkFromIndexSize(firstColumn, columns, whole.columns);
        this.firstRow = Objects.checkFromIndexSize(firstRow, rows, whole.rows);
        this.columns = columns;
        this.rows = rows;
        xs = whole.xs;
        ys = whole.ys;
    }

    /** Returns a window of the {@link #whole} lattice. */
    public NodeGrid window(int fromColumn, int fromRow, int columnCount, int rowCount) {
        return new NodeGrid(whole(), fromColumn, fromRow, columnCount, rowCount);
    }

    /**
     * Returns the lattice that this is a window of, or else itself. What many animals share is best tabulated there.
     */
    public NodeGrid whole() {
        return whole == null ? this : whole;
    }

    /** Returns its first column's index in the whole lattice. */
    public int firstColumn() {
        return firstColumn;
    }

    /** Returns its first row's index in the whole lattice. */
    public int firstRow() {
        return firstRow;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of nodes. */
    public int size() {
        return columns * rows;
    }

    /** Returns the index of one of its nodes in the whole lattice. */
    public int node(int column, int row) {
        return (firstRow + row) * xs.length + firstColumn + column;
    }

    /** Returns x of one of its columns. */
    public double x(int column) {
        return xs[firstColumn + column];
    }

    /** Returns y of one of its rows. */
    public double y(int row) {
        return ys[firstRow + row];
    }
}
