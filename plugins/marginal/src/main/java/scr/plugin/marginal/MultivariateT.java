package scr.plugin.marginal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** A multivariate t distribution, and the whitened coordinates z = L<sup>-1</sup> (x - mean). It is immutable. */
final class MultivariateT {
    private static final int FREEDOM = 8;

    private final double[] mean;
    private final double[][] covariance;
    private final double[][] root;
    private final double logDeterminant;

    /** Creates the one with this scale matrix, whose own covariance is a third larger. */
    MultivariateT(double[] mean, double[][] covariance) {
        this.mean = mean.clone();
        this.covariance = covariance;
        root = mean.length == 0
                ? new double[0][]
                : new CholeskyDecomposition(new Array2DRowRealMatrix(covariance), 1e-6, 0)
                        .getL()
                        .getData();
        logDeterminant = IntStream.range(0, mean.length)
                .mapToDouble(k -> Math.log(root[k][k]))
                .sum();
    }

    int size() {
        return mean.length;
    }

    /** Returns it moved towards the moments of weighted points, the further the more of them count. */
    MultivariateT towards(List<double[]> points, double[] weights) {
        double[] shares = MathArrays.normalizeArray(weights, 1);
        double effective = 1 / MathArrays.linearCombination(shares, shares);
        double trust = effective / (effective + size() + 2);
        double[] centre = MathArrays.scale(1 - trust, mean);
        for (int i = 0; i < shares.length; i++) {
            for (int k = 0; k < size(); k++) {
                centre[k] += trust * shares[i] * points.get(i)[k];
            }
        }
        // A covariance has more entries than a mean, so it needs more points.
        trust = effective / (effective + 4.0 * size() + 2);
        double[][] spread = new double[size()][];
        for (int j = 0; j < size(); j++) {
            spread[j] = MathArrays.scale(1 - trust, covariance[j]);
        }
        for (int i = 0; i < shares.length; i++) {
            double[] off = MathArrays.ebeSubtract(points.get(i), centre);
            for (int j = 0; j < size(); j++) {
                for (int k = 0; k < size(); k++) {
                    spread[j][k] += trust * shares[i] * (off[j] * off[k]);
                }
            }
        }
        return new MultivariateT(centre, spread);
    }

    /** Returns one with half the SDs and another mean. */
    MultivariateT narrowedAround(double[] centre) {
        return new MultivariateT(
                centre,
                Stream.of(covariance).map(row -> MathArrays.scale(0.25, row)).toArray(double[][]::new));
    }

    /** Returns the log density of a point, but for a constant that all of this size share. It overwrites {@code z}. */
    double logDensityAt(double[] x, double[] z) {
        whiten(x, z);
        return logDensity(z) - logDeterminant;
    }

    /** Draws whitened coordinates. */
    static void draw(RandomGenerator random, double[] z) {
        double chiSquare = 0;
        for (int k = 0; k < FREEDOM / 2; k++) {
            chiSquare += 2 * random.nextExponential();
        }
        double scale = Math.sqrt(FREEDOM / chiSquare);
        for (int k = 0; k < z.length; k++) {
            z[k] = scale * random.nextGaussian();
        }
    }

    /** Returns the log density of whitened coordinates, but for a constant. */
    static double logDensity(double[] z) {
        return -(FREEDOM + z.length) / 2.0 * Math.log1p(squares(z) / FREEDOM);
    }

    static double squares(double[] z) {
        double sum = 0;
        for (double each : z) {
            sum += each * each;
        }
        return sum;
    }

    void whiten(double[] x, double[] z) {
        for (int j = 0; j < size(); j++) {
            double rest = x[j] - mean[j];
            for (int k = 0; k < j; k++) {
                rest -= root[j][k] * z[k];
            }
            z[j] = rest / root[j][j];
        }
    }

    void unwhiten(double[] z, double[] x) {
        for (int j = 0; j < size(); j++) {
            x[j] = mean[j];
            for (int k = 0; k <= j; k++) {
                x[j] += root[j][k] * z[k];
            }
        }
    }
}
