package scr.plugin.habitat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Column;
import scr.api.data.Problems;
import scr.api.data.Table;

/** Points held as {@code x0, y0, x1, y1, ...}. */
final class PointArrays {
    private PointArrays() {}

    /** Returns the point of every row, or reports every row that has none. */
    static double[] of(Table table) {
        Problems problems = new Problems();
        problems.check(() -> table.column("x"));
        problems.check(() -> table.column("y"));
        problems.throwIfAny();
        Column[] axes = {table.column("x"), table.column("y")};
        double[] points = new double[2 * table.rows()];
        for (int i = 0; i < points.length; i++) {
            int at = i;
            problems.check(() -> points[at] = axes[at % 2].number(at / 2));
        }
        problems.throwIfAny();
        return points;
    }

    /** Returns the x (axis 0) or y (axis 1) of each point. */
    static DoubleStream axis(double[] points, int axis) {
        return IntStream.range(0, points.length / 2).mapToDouble(i -> points[2 * i + axis]);
    }

    /** Returns a coordinate or a distance for a message. */
    static String format(double value) {
        return Double.isFinite(value) && Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(7))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** Returns a point for a message. */
    static String format(double x, double y) {
        return "(" + format(x) + ", " + format(y) + ")";
    }

    /** Returns a rectangle for a message. */
    static String format(Bounds bounds) {
        return "x " + format(bounds.xMin()) + " to " + format(bounds.xMax()) + ", y " + format(bounds.yMin()) + " to "
                + format(bounds.yMax());
    }
}
