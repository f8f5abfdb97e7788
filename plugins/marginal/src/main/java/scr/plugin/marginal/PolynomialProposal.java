package scr.plugin.marginal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import scr.api.model.Kernels;
import scr.support.stats.LogSums;

/**
 * An independence proposal: a t distribution, reweighted by a polynomial that was fitted to the log posterior. The
 * weight is bounded on both sides, so the proposal keeps the t's tails and can be drawn by rejection. It is immutable.
 */
final class PolynomialProposal implements Proposal {
    /** How far the log weight may fall below that of a typical posterior draw, and rise above it. */
    private static final double BELOW = 2.5;

    private static final double MOST_ABOVE = 4;
    private static final double RIDGE = 0.5;

    private final MultivariateT base;
    private final Monomials monomials;
    private final double[] coefficients;
    private final double least;
    private final double most;

    /** Fits the polynomial by weighted least squares to values of the log posterior, which must be finite. */
    PolynomialProposal(MultivariateT base, Monomials monomials, List<double[]> points, double[] logs, Kernels kernels) {
        this.base = base;
        this.monomials = monomials;
        double top = Arrays.stream(logs).max().orElse(0);
        double[][] columns = new double[monomials.count() + 1][logs.length];
        double[] logWeights = new double[logs.length];
        double[] z = new double[base.size()];
        double[] row = new double[monomials.count() + 1];
        for (int i = 0; i < logs.length; i++) {
            base.whiten(points.get(i), z);
            monomials.evaluate(z, row);
            row[monomials.count()] = logs[i] - top + MultivariateT.squares(z) / 2;
            logWeights[i] = logs[i] - top - MultivariateT.logDensity(z);
            // Points far below the bulk would bend the polynomial where it matters.
            double root = 1 / (1 + Math.pow((top - logs[i]) / (base.size() / 2.0 + 3), 3));
            for (int k = 0; k < row.length; k++) {
                columns[k][i] = root * row[k];
            }
        }
        coefficients = solve(columns, kernels);
        double total = LogSums.of(logWeights);
        double usual = Arrays.stream(logWeights)
                .map(each -> each * Math.exp(each - total))
                .sum();
        double mean = total - Math.log(logs.length);
        least = mean - BELOW;
        most = Math.min(
                mean + MOST_ABOVE,
                Math.max(usual + 0.5, Arrays.stream(logWeights).max().orElse(0)));
    }

    /** Regresses the last column on the others. */
    private static double[] solve(double[][] columns, Kernels kernels) {
        int terms = columns.length - 1;
        int points = columns[0].length;
        double[][] gram = new double[terms][terms];
        double[] right = new double[terms];
        for (int j = 0; j < terms; j++) {
            for (int k = 0; k <= j; k++) {
                gram[j][k] = kernels.dot(columns[j], 0, columns[k], 0, points);
                gram[k][j] = gram[j][k];
            }
            gram[j][j] += j == 0 ? 1e-6 : RIDGE;
            right[j] = kernels.dot(columns[j], 0, columns[terms], 0, points);
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false), 1, 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    @Override
    public MultivariateT base() {
        return base;
    }

    @Override
    public double[] scratch() {
        return new double[monomials.count()];
    }

    private double logWeight(double[] z, double[] scratch) {
        monomials.evaluate(z, scratch);
        double sum = -MultivariateT.squares(z) / 2 - MultivariateT.logDensity(z);
        for (int k = 0; k < coefficients.length; k++) {
            sum += coefficients[k] * scratch[k];
        }
        return Math.max(least, Math.min(most, sum));
    }

    @Override
    public double logDensity(double[] z, double[] scratch) {
        return MultivariateT.logDensity(z) + logWeight(z, scratch);
    }

    @Override
    public void draw(RandomGenerator random, double[] z, double[] scratch) {
        do {
            MultivariateT.draw(random, z);
        } while (random.nextExponential() < most - logWeight(z, scratch));
    }
}
