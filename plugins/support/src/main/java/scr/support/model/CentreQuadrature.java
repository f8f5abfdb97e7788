package scr.support.model;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Intensity;
import scr.api.model.Life;

/**
 * Fixed nodes for averaging a function f over where a centre lies: the sum of w<sub>k</sub> f(s<sub>k</sub>). As the
 * nodes never move, the error is a smooth function of the parameters, and nearly cancels in every ratio. Immutable.
 *
 * @since 0.2.0
 */
public final class CentreQuadrature {
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final List<QuadraturePanels.Node> nodes;

    private CentreQuadrature(List<QuadraturePanels.Node> nodes) {
        this.nodes = nodes;
    }

    /**
     * Returns Gauss-Legendre nodes over a habitat: dense among the detectors, and ever sparser away from them.
     *
     * @param toDetector the distance from a place to the nearest detector
     * @param spacing the distance between neighbouring detectors
     * @param fineness 1 for panels up to 0.9 spacings wide, 2 for half of that, and so on
     * @param cellsDiffer whether the intensity, or the function averaged, reads the habitat's cells
     */
    public static CentreQuadrature adaptive(
            Habitat habitat, DoubleBinaryOperator toDetector, double spacing, double fineness, boolean cellsDiffer) {
        return new CentreQuadrature(new QuadraturePanels(habitat, toDetector, spacing, fineness, cellsDiffer).nodes());
    }

    /**
     * Returns nodes of equal weight over a rectangle, whether or not it is habitat. They form a golden-ratio lattice,
     * which has no rows that could line up with an edge, and so suits a function that jumps there.
     */
    public static CentreQuadrature even(Bounds area, int count) {
        int[] noCells = {};
        return new CentreQuadrature(IntStream.range(0, count)
                .mapToObj(k -> new QuadraturePanels.Node(
                        area.xMin() + area.width() * (k + 0.5) / count,
                        area.yMin() + area.height() * (k * GOLDEN_SECTION % 1),
                        noCells,
                        1.0 / count))
                .toList());
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes.size();
    }

    /**
     * Writes the nodes' weights.
     *
     * @param shares each cell's probability, as {@link Intensity#shares} gives it; {@link #even} nodes do not read it
     */
    public void weigh(double[] shares, double[] weights) {
        for (int k = 0; k < nodes.size(); k++) {
            QuadraturePanels.Node node = nodes.get(k);
            double sum = node.cells().length == 0 ? 1 : 0;
            for (int cell : node.cells()) {
                sum += shares[cell];
            }
            weights[k] = sum * node.fraction();
        }
    }

    /**
     * Puts a probe's centre in session {@code t} at each node in turn, and returns the weighted sum of a function of
     * it.
     */
    public double average(double[] weights, Life.Draft probe, int t, ToDoubleFunction<Life> function) {
        double sum = 0;
        for (int k = 0; k < nodes.size(); k++) {
            probe.setCentre(t, nodes.get(k).x(), nodes.get(k).y());
            sum += weights[k] * function.applyAsDouble(probe);
        }
        return sum;
    }
}
