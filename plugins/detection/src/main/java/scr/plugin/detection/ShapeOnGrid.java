package scr.plugin.detection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.NodeGrid;
import scr.api.model.Point;
import scr.api.model.Shape;

/** The shape g between one detector and each node of a window, for a shape that reads distance alone. */
final class ShapeOnGrid {
    /** Keeps products of the two axes' factors clear of the slow subnormal numbers. */
    private static final double DEEPEST = -330;

    private final Shape shape;
    private final HalfNormal.@Nullable HalfNormalShape bell;
    private final Arithmetic arithmetic;
    private double[] across = {};
    private double[] along = {};
    private double[] xs = {};
    private double[] ys = {};
    private double[] values = {};
    private double centreX;
    private double centreY;
    private int columns;
    private int rows;

    ShapeOnGrid(Shape shape, Arithmetic arithmetic) {
        this.shape = shape;
        this.arithmetic = arithmetic;
        bell = shape instanceof HalfNormal.HalfNormalShape separable ? separable : null;
    }

    void aim(Point point) {
        shape.aim(point);
        centreX = point.life().x(point.session());
        centreY = point.life().y(point.session());
    }

    /** Takes a detector's place, and a block of a grid's nodes. */
    void place(double x, double y, NodeGrid grid, int firstColumn, int columnCount, int firstRow, int rowCount) {
        columns = columnCount;
        rows = rowCount;
        if (across.length < columns + rows + NodeGrid.BLOCK) {
            across = new double[2 * (columns + rows + NodeGrid.BLOCK)];
            along = new double[across.length];
        }
        if (values.length < size() + Arithmetic.BLOCK) {
            values = new double[2 * size() + Arithmetic.BLOCK];
            xs = new double[bell == null ? values.length : 0];
            ys = new double[xs.length];
        }
        for (int c = 0; c < columns; c++) {
            across[c] = x - grid.x(firstColumn + c);
        }
        for (int r = 0; r < rows; r++) {
            across[columns + r] = y - grid.y(firstRow + r);
        }
    }

    int size() {
        return rows * columns;
    }

    /** Returns log g plus a constant, in an array that the next call overwrites. */
    double[] logs(double constant) {
        if (bell != null) {
            squares(bell.exponent(), constant, Double.NEGATIVE_INFINITY);
            arithmetic.outer(along, rows, along, rows, columns, false, values);
            return values;
        }
        // The shape stays where it was aimed, and the detector is moved instead of the centre.
        Arrays.fill(along, 0, rows, centreX);
        arithmetic.outer(along, rows, across, 0, columns, false, xs);
        System.arraycopy(across, columns, along, 0, rows);
        Arrays.fill(along, rows, rows + columns, centreY);
        arithmetic.outer(along, rows, along, rows, columns, false, ys);
        shape.logShape(xs, ys, size(), values);
        if (Double.isNaN(arithmetic.dot(values, 0, values, 0, size()))) {
            throw new ArithmeticException("the detection function gave NaN");
        }
        double[] logs = values;
        for (int k = 0, n = size(); k < n; k++) {
            logs[k] += constant;
        }
        return logs;
    }

    /** Returns the hazard per unit of effort under a baseline, in an array that the next call overwrites. */
    double[] hazards(double baseline, boolean isRate) {
        if (bell == null) {
            arithmetic.exp(logs(Math.log(baseline)), size());
        } else {
            squares(bell.exponent(), 0, DEEPEST);
            arithmetic.exp(along, roundedUp(rows + columns, NodeGrid.BLOCK));
            for (int r = 0; r < rows; r++) {
                along[r] *= baseline;
            }
            arithmetic.outer(along, rows, along, rows, columns, true, values);
        }
        if (!isRate && baseline < Arithmetic.MODEST) {
            arithmetic.toModestHazards(values, roundedUp(size(), NodeGrid.BLOCK));
        } else if (!isRate) {
            arithmetic.toHazards(values, roundedUp(size(), NodeGrid.BLOCK));
        }
        return values;
    }

    /** Writes the half-normal's log along the rows, and after them along the columns. */
    private void squares(double exponent, double constant, double floor) {
        for (int r = 0; r < rows; r++) {
            double log = exponent * across[columns + r] * across[columns + r] + constant;
            along[r] = log > floor ? log : floor;
        }
        for (int c = 0; c < columns; c++) {
            double log = exponent * across[c] * across[c];
            along[rows + c] = log > floor ? log : floor;
        }
    }

    static int roundedUp(int count, int block) {
        return (count + block - 1) / block * block;
    }
}
