package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import scr.support.sampling.FiniteDifferences;
import scr.support.sampling.NewtonStep;
import scr.support.sampling.NormalApproximation;

/**
 * A normal approximation to the detection parameters' density given the centres, in a chart's coordinates.
 *
 * <p>Its curvature is fixed in warm-up. Its mean follows the centres, by one Newton step from the chart's origin, and
 * so does not depend on the parameters. Until it is fitted it is the standard normal.
 */
final class LaplaceApproximation {
    /** Given the centres, no direction is much wider than the whole posterior, whose variance is 1. */
    private static final double FLATTEST = 0.7;

    private static final double OVERSHOOT = 0.9;

    /** How many SDs apart the points of a line's parabola lie. */
    private static final double SPAN = 1.2;

    /** How many of those spans from the mean a line's mode may lie. */
    private static final double FURTHEST = 3;

    private final NormalApproximation normal;
    private final NewtonStep newton;
    private final double[] mean;

    LaplaceApproximation(int size) {
        double[] units = new double[size];
        Arrays.fill(units, 1);
        normal = new NormalApproximation(units, 1, FLATTEST);
        newton = new NewtonStep(normal, 1);
        mean = new double[size];
    }

    /** Measures the curvature of a log density at the origin. */
    void fit(ToDoubleFunction<double[]> logDensity) {
        double[] origin = new double[mean.length];
        FiniteDifferences measured = new FiniteDifferences(mean.length);
        measured.measure(logDensity, origin, logDensity.applyAsDouble(origin), k -> 1);
        normal.update(measured, 1);
    }

    /** Moves the mean to the mode of a log density, which is tried at one more point than there are parameters. */
    void recentre(ToDoubleFunction<double[]> logDensity) {
        Arrays.fill(mean, 0);
        newton.take(logDensity, mean);
    }

    /**
     * Writes a step that leaves this normal invariant, and returns log q(back) - log q(forth).
     *
     * @param kept the share of the distance from the mean that is kept
     * @param noise normal draws with variance 1 - kept^2, some of which are overwritten
     * @param held how many of the tightest directions stay as they are
     */
    double propose(double[] from, double kept, double[] noise, int held, double[] to) {
        for (int axis = 0; axis < held; axis++) {
            noise[axis] = (1 - kept) * normal.whitened(axis, mean, from);
        }
        return normal.propose(mean, from, kept, noise, to);
    }

    /**
     * Writes a step to the far side of the mode along one direction, and returns log q(back) - log q(forth).
     *
     * <p>The mode comes from a parabola through three points of the line. They are level with the mean, and so the same
     * from both ends of the step.
     *
     * @param axis 0 for the tightest direction
     * @param noise a standard normal draw
     */
    double reflect(int axis, ToDoubleFunction<double[]> logDensity, double[] from, double noise, double[] to) {
        double before = normal.whitened(axis, mean, from);
        normal.move(from, axis, -before - SPAN, to);
        double behind = logDensity.applyAsDouble(to);
        normal.move(from, axis, -before, to);
        double level = logDensity.applyAsDouble(to);
        normal.move(from, axis, -before + SPAN, to);
        double ahead = logDensity.applyAsDouble(to);
        double bend = (2 * level - behind - ahead) / (SPAN * SPAN);
        double precision = Double.isFinite(bend) ? Math.max(1.0 / 3, bend) : 1;
        double vertex = Double.isFinite(bend) ? (ahead - behind) / (2 * SPAN * precision) : 0;
        double mode = Math.max(-FURTHEST * SPAN, Math.min(FURTHEST * SPAN, vertex));
        double start = before - mode;
        double end = -OVERSHOOT * start + Math.sqrt((1 - OVERSHOOT * OVERSHOOT) / precision) * noise;
        normal.move(from, axis, mode + end - before, to);
        return precision * (end * end - start * start) / 2;
    }

    void save(DataOutput out) throws IOException {
        normal.save(out);
    }

    void restore(DataInput in) throws IOException {
        normal.restore(in);
    }
}
