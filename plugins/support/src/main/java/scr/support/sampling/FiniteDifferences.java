package scr.support.sampling;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The slopes and curvature of a function at one point, from n (n + 3) / 2 further values of it in n dimensions.
 *
 * @since 0.2.0
 */
public final class FiniteDifferences {
    private final double[] at;
    private final double[] ahead;
    private final double[] slopes;
    private final double[][] curvature;

    /** Prepares for a function of so many arguments. */
    public FiniteDifferences(int size) {
        at = new double[size];
        ahead = new double[size];
        slopes = new double[size];
        curvature = new double[size][size];
    }

    /**
     * Measures a function around a position.
     *
     * @param value the function's value there
     * @param step the length of the difference along each coordinate
     * @return whether every value was finite
     */
    public boolean measure(
            ToDoubleFunction<double[]> function, double[] position, double value, IntToDoubleFunction step) {
        System.arraycopy(position, 0, at, 0, at.length);
        double sum = 0;
        for (int j = 0; j < at.length; j++) {
            double h = step.applyAsDouble(j);
            at[j] = position[j] - h;
            double behind = function.applyAsDouble(at);
            at[j] = position[j] + h;
            ahead[j] = function.applyAsDouble(at);
            slopes[j] = finiteOr((ahead[j] - behind) / 2, finiteOr(ahead[j] - value, value - behind)) / h;
            for (int k = 0; k < j; k++) {
                at[k] = position[k] + step.applyAsDouble(k);
                sum += set(
                        j, k, (ahead[j] + ahead[k] - value - function.applyAsDouble(at)) / (h * step.applyAsDouble(k)));
                at[k] = position[k];
            }
            sum += set(j, j, (2 * value - behind - ahead[j]) / (h * h));
            at[j] = position[j];
        }
        return Double.isFinite(sum);
    }

    private double set(int j, int k, double value) {
        curvature[j][k] = finiteOr(value, 0);
        curvature[k][j] = curvature[j][k];
        return value;
    }

    private static double finiteOr(double value, double otherwise) {
        return Double.isFinite(value) ? value : Double.isFinite(otherwise) ? otherwise : 0;
    }

    /** Returns a first derivative: by a central difference, by a one-sided one beside a bound, and else 0. */
    public double slope(int k) {
        return slopes[k];
    }

    /** Returns minus a second derivative, or 0 if a value that it needs was not finite. */
    public double curvature(int j, int k) {
        return curvature[j][k];
    }
}
