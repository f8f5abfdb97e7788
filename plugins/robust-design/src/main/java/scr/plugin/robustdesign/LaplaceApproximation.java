package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * A normal approximation to the detection parameters' density given the centres, in a chart's coordinates.
 *
 * <p>Its curvature is fixed in warm-up. Its mean follows the centres, by one Newton step from the chart's origin, and
 * so does not depend on the parameters. Until it is fitted it is the standard normal.
 */
final class LaplaceApproximation {
    /** Given the centres, no direction is much wider than the whole posterior, whose variance is 1. */
    private static final double FLATTEST = 0.7;

    private static final double FURTHEST = 3;
    private static final double OVERSHOOT = 0.9;

    /** How many SDs apart the points of a line's parabola lie. */
    private static final double SPAN = 1.2;

    private final Quadratic quadratic;

    /** In order of precision, the tightest last. */
    private final double[][] directions;

    private final double[] precisions;
    private final double[] mean;
    private final double[] slopes;
    private final double[] offset;

    LaplaceApproximation(int size) {
        quadratic = new Quadratic(size);
        directions = MatrixUtils.createRealIdentityMatrix(size).getData();
        precisions = new double[size];
        Arrays.fill(precisions, 1);
        mean = new double[size];
        slopes = new double[size];
        offset = new double[size];
    }

    /** Measures the curvature of a log density. */
    void fit(ToDoubleFunction<double[]> logDensity) {
        quadratic.fit(logDensity);
        EigenDecomposition eigen = new EigenDecomposition(quadratic.hessian());
        for (int k = 0; k < mean.length; k++) {
            directions[k] = eigen.getEigenvector(k).toArray();
            precisions[k] = Math.max(FLATTEST, -eigen.getRealEigenvalue(k));
        }
    }

    /** Moves the mean to the mode of a log density, which is tried at one more point than there are parameters. */
    void recentre(ToDoubleFunction<double[]> logDensity) {
        Arrays.fill(offset, 0);
        double centre = logDensity.applyAsDouble(offset);
        for (int k = 0; k < mean.length; k++) {
            offset[k] = 1;
            double slope = logDensity.applyAsDouble(offset) - centre - quadratic.bend(k);
            slopes[k] = Double.isFinite(slope) ? slope : 0;
            offset[k] = 0;
        }
        Arrays.fill(mean, 0);
        for (int k = 0; k < mean.length; k++) {
            double step = Vectors.dot(directions[k], slopes) / precisions[k];
            Vectors.add(Math.max(-FURTHEST, Math.min(FURTHEST, step)), directions[k], mean);
        }
    }

    /**
     * Writes a step that leaves this normal invariant, and returns log q(back) - log q(forth).
     *
     * @param kept the share of the distance from the mean that is kept
     * @param noise normal draws with variance 1 - kept^2
     * @param held how many of the tightest directions stay as they are
     */
    double propose(double[] from, double kept, double[] noise, int held, double[] to) {
        for (int k = 0; k < mean.length; k++) {
            offset[k] = from[k] - mean[k];
        }
        Vectors.copy(mean, to);
        double ratio = 0;
        for (int k = 0; k < mean.length; k++) {
            double root = Math.sqrt(precisions[k]);
            double before = root * Vectors.dot(directions[k], offset);
            double after = k < mean.length - held ? kept * before + noise[k] : before;
            Vectors.add(after / root, directions[k], to);
            ratio += (after * after - before * before) / 2;
        }
        return ratio;
    }

    /**
     * Writes a step to the far side of the mode along one direction, and returns log q(back) - log q(forth).
     *
     * <p>The mode comes from a parabola through three points of the line. They are level with the mean, and so the
     * same from both ends of the step.
     *
     * @param rank 0 for the tightest direction
     * @param noise a standard normal draw
     */
    double reflect(int rank, ToDoubleFunction<double[]> logDensity, double[] from, double noise, double[] to) {
        double[] line = directions[mean.length - 1 - rank];
        double usual = precisions[mean.length - 1 - rank];
        double span = SPAN / Math.sqrt(usual);
        double before = Vectors.dot(line, from) - Vectors.dot(line, mean);
        Vectors.copy(from, to);
        Vectors.add(-before - span, line, to);
        double behind = logDensity.applyAsDouble(to);
        Vectors.add(span, line, to);
        double level = logDensity.applyAsDouble(to);
        Vectors.add(span, line, to);
        double ahead = logDensity.applyAsDouble(to);
        double bend = (2 * level - behind - ahead) / (span * span);
        double precision = Double.isFinite(bend) ? Math.max(usual / 3, bend) : usual;
        double newton = Double.isFinite(bend) ? (ahead - behind) / (2 * span * precision) : 0;
        double mode = Math.max(-FURTHEST * span, Math.min(FURTHEST * span, newton));
        double start = before - mode;
        double end = -OVERSHOOT * start + Math.sqrt((1 - OVERSHOOT * OVERSHOOT) / precision) * noise;
        Vectors.add(mode + end - span, line, to);
        return precision * (end * end - start * start) / 2;
    }

    void save(DataOutput out) throws IOException {
        quadratic.save(out);
        Vectors.save(out, directions);
        Vectors.save(out, precisions);
    }

    void restore(DataInput in) throws IOException {
        quadratic.restore(in);
        Vectors.restore(in, directions);
        Vectors.restore(in, precisions);
    }
}
