package scr.plugin.marginal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;
import scr.support.sampling.FiniteDifferences;

/**
 * Finds the maximum of a smooth function by damped Newton steps. The Hessian is measured by finite differences at the
 * start and at the end, and follows the BFGS update between.
 */
final class ModeSearch {
    private static final int MOST_ITERATIONS = 120;

    /** In units. A longer step would outrun the quadrature, which is laid out for where the step starts. */
    private static final double LONGEST = 0.8;

    private static final double FAR = 0.2;
    private static final double LEAST_DAMPING = 1e-4;

    /** The differences, in conditional SDs and at most in units. */
    private static final double DIFFERENCE = 0.1;

    private static final double WIDEST_DIFFERENCE = 0.05;

    private final Objective objective;
    private final double[] units;
    private final FiniteDifferences differences;
    private final double[] gradient;
    private double[] position;
    private double[][] hessian;
    private double value;

    /** What is maximised. */
    interface Objective {
        double at(double[] position);

        /** Hears that the search is now far from where it last was, and may adapt itself. */
        default void movedTo(double[] position) {}

        /** Returns whether one coordinate can take a value. */
        default boolean allows(int k, double coordinate) {
            return true;
        }
    }

    ModeSearch(Objective objective, double[] start, double[] units) {
        this.objective = objective;
        this.units = units;
        position = start.clone();
        differences = new FiniteDifferences(units.length);
        gradient = new double[units.length];
        hessian = new double[units.length][units.length];
    }

    /** Searches until a step would gain less than a tolerance, and returns whether it got there. */
    boolean run(double tolerance) {
        double[] adapted = position;
        objective.movedTo(position);
        value = objective.at(position);
        boolean measured = true;
        if (!(value > Double.NEGATIVE_INFINITY) || units.length == 0) {
            return value > Double.NEGATIVE_INFINITY;
        }
        measure(1);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] from = position;
            double before = value;
            boolean done = !step(tolerance) || value - before < tolerance / 10;
            if (done && measured) {
                return true;
            }
            if (distance(adapted, position) > FAR) {
                adapted = position;
                objective.movedTo(position);
                value = objective.at(position);
            }
            measured = done;
            if (measured) {
                measure(1);
            } else {
                updateHessian(from);
            }
        }
        measure(1);
        return false;
    }

    private boolean step(double tolerance) {
        Curvature curvature = curvature();
        if (MathArrays.linearCombination(curvature.step(gradient, LEAST_DAMPING), gradient) / 2 < tolerance) {
            return false;
        }
        for (double damping = LEAST_DAMPING; damping < 1e9; damping *= 3) {
            double[] step = curvature.step(gradient, damping);
            double[] to = position.clone();
            for (int k = 0; k < to.length; k++) {
                to[k] += objective.allows(k, to[k] + step[k] * units[k]) ? step[k] * units[k] : 0;
            }
            if (Arrays.stream(step).allMatch(each -> Math.abs(each) <= LONGEST)) {
                double there = objective.at(to);
                if (there > value) {
                    position = to;
                    value = there;
                    return true;
                }
                damping = Math.max(damping, MathArrays.safeNorm(gradient) / MathArrays.safeNorm(step) / 3);
            }
        }
        return false;
    }

    private double distance(double[] from, double[] to) {
        return IntStream.range(0, to.length)
                .mapToDouble(k -> Math.abs(to[k] - from[k]) / units[k])
                .max()
                .orElse(0);
    }

    private double difference(int k) {
        return units[k] * Math.min(WIDEST_DIFFERENCE, DIFFERENCE / Math.sqrt(Math.abs(hessian[k][k])));
    }

    /** Measures the slopes and the Hessian, with mixed differences to one side. */
    private void measure(int side) {
        double[] steps = IntStream.range(0, units.length)
                .mapToDouble(k -> side * difference(k))
                .toArray();
        differences.measure(objective::at, position, value, k -> steps[k]);
        hessian = new double[units.length][units.length];
        for (int j = 0; j < units.length; j++) {
            gradient[j] = differences.slope(j) * units[j];
            for (int k = 0; k < units.length; k++) {
                hessian[j][k] = differences.curvature(j, k) * (units[j] * units[k]);
            }
        }
    }

    /** Measures the Hessian on both sides, whose errors cancel, and with the function as it now is. */
    void measureCentrally() {
        value = objective.at(position);
        measure(1);
        double[][] ahead = hessian;
        measure(-1);
        for (int j = 0; j < units.length; j++) {
            for (int k = 0; k < units.length; k++) {
                hessian[j][k] = (hessian[j][k] + ahead[j][k]) / 2;
            }
        }
    }

    private void updateHessian(double[] from) {
        double[] moved = new double[units.length];
        double[] change = gradient.clone();
        for (int k = 0; k < units.length; k++) {
            double[] beside = position.clone();
            double step = difference(k);
            beside[k] += step;
            double slope =
                    (objective.at(beside) - value) / step * units[k] + Math.abs(hessian[k][k]) * step / units[k] / 2;
            gradient[k] = Double.isFinite(slope) ? slope : 0;
            moved[k] = (position[k] - from[k]) / units[k];
            change[k] -= gradient[k];
        }
        hessian = curvature().matrix(each -> Math.abs(each) + LEAST_DAMPING);
        double[] expected = new Array2DRowRealMatrix(hessian, false).operate(moved);
        double found = MathArrays.linearCombination(change, moved);
        double foreseen = MathArrays.linearCombination(expected, moved);
        for (int j = 0; found > 0 && foreseen > 0 && j < units.length; j++) {
            for (int k = 0; k < units.length; k++) {
                hessian[j][k] += change[j] * change[k] / found - expected[j] * expected[k] / foreseen;
            }
        }
    }

    double[] position() {
        return position.clone();
    }

    double value() {
        return value;
    }

    /** Returns minus the Hessian, scaled by the units. The caller may change it. */
    double[][] hessian() {
        return Stream.of(hessian).map(double[]::clone).toArray(double[][]::new);
    }

    Curvature curvature() {
        return new Curvature(hessian, units);
    }
}
