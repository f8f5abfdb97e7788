package scr.support.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import scr.api.data.Habitat;

/**
 * Places the nodes of {@link CentreQuadrature#adaptive}. The habitat is halved into panels, each with a 2 x 2 Gauss
 * rule. A panel of several cells that differ is halved further, and then has one node.
 */
final class QuadraturePanels {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    /** A panel may be this wide, in detector spacings. */
    private static final double WIDEST = 0.9;

    /** Or it may be as wide as this fraction of its distance from the nearest detector. */
    private static final double GROWTH = 0.6;

    private static final double ROUGH = 3;

    /** A place that stands for a fraction of each of some cells. */
    record Node(double x, double y, int[] cells, double fraction) {}

    private final Habitat habitat;
    private final DoubleBinaryOperator toDetector;
    private final double spacing;
    private final double fineness;
    private final boolean cellsDiffer;
    private final List<Node> nodes = new ArrayList<>();

    /**
     * Places the nodes.
     *
     * @param fineness how many times narrower than usual the panels are
     * @param cellsDiffer whether the intensity, or the function averaged, reads the habitat's cells
     */
    QuadraturePanels(
            Habitat habitat, DoubleBinaryOperator toDetector, double spacing, double fineness, boolean cellsDiffer) {
        this.habitat = habitat;
        this.toDetector = toDetector;
        this.spacing = spacing;
        this.fineness = fineness;
        this.cellsDiffer = cellsDiffer;
        block(0, 0, habitat.columns(), habitat.rows());
    }

    List<Node> nodes() {
        return nodes;
    }

    private double limit(double x, double y) {
        return Math.max(WIDEST * spacing, GROWTH * toDetector.applyAsDouble(x, y)) / fineness;
    }

    private void block(int column, int row, int columns, int rows) {
        int[] cells = IntStream.range(0, columns * rows)
                .map(k -> habitat.cell(column + k % columns, row + k / columns))
                .filter(cell -> cell >= 0)
                .toArray();
        if (cells.length == 0) {
            return;
        }
        double width = columns * habitat.cellWidth();
        double height = rows * habitat.cellHeight();
        double x = habitat.xMin() + column * habitat.cellWidth() + width / 2;
        double y = habitat.yMin() + row * habitat.cellHeight() + height / 2;
        double limit = limit(x, y);
        boolean even = cells.length == columns * rows && (cells.length == 1 || !cellsDiffer);
        if (Math.max(width, height) * ROUGH <= limit) {
            single(cells);
        } else if (even) {
            panel(x, y, width, height, cells, 1);
        } else if (rows == 1 || (columns > 1 && width >= height)) {
            block(column, row, columns / 2, rows);
            block(column + columns / 2, row, columns - columns / 2, rows);
        } else {
            block(column, row, columns, rows / 2);
            block(column, row + rows / 2, columns, rows - rows / 2);
        }
    }

    private void single(int[] cells) {
        double x = Arrays.stream(cells).mapToDouble(habitat::x).sum() / cells.length;
        double y = Arrays.stream(cells).mapToDouble(habitat::y).sum() / cells.length;
        nodes.add(new Node(x, y, cells, 1));
    }

    private void panel(double x, double y, double width, double height, int[] cells, double fraction) {
        if (Math.max(width, height) <= limit(x, y)) {
            for (int k = 0; k < 4; k++) {
                double east = k % 2 == 0 ? -GAUSS : GAUSS;
                double north = k < 2 ? -GAUSS : GAUSS;
                nodes.add(new Node(x + east * width, y + north * height, cells, fraction / 4));
            }
        } else if (width >= height) {
            panel(x - width / 4, y, width / 2, height, cells, fraction / 2);
            panel(x + width / 4, y, width / 2, height, cells, fraction / 2);
        } else {
            panel(x, y - height / 4, width, height / 2, cells, fraction / 2);
            panel(x, y + height / 4, width, height / 2, cells, fraction / 2);
        }
    }
}
