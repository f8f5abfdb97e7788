package scr.plugin.heterogeneity;

import java.util.Arrays;
import scr.api.model.Kernels;

/**
 * Coordinates v in which the effects' conditional posterior is close to a standard normal, for one sd and decay.
 *
 * <p>With effects = sd L z, v = T z, where T is lower triangular and T' T approximates the posterior precision I +
 * sd<sup>2</sup> L' H L. Holding v less its {@link #mode} while sd or decay changes therefore moves them almost as if
 * the effects were integrated out (Murray and Adams 2010).
 */
final class WhitenedEffects {
    private static final int MODE_STEPS = 5;

    private final NormalField field;
    private final DiagonalCurvature curvature;
    private final Information.Source source;

    /** The Cholesky factor of the broad block in reverse order: that reversal is what makes T lower triangular. */
    private final CholeskyFactor reversed;

    private final double[] scales;
    private final double[] head;
    private final double[] mode;
    private final double[] residual;
    private final double[] direction;
    private final double[] product;
    private final double[] standard;
    private double logSd = Double.NaN;
    private double logDecay = Double.NaN;
    private int version;
    private double sd;
    private double logJacobian;

    WhitenedEffects(NormalField field, DiagonalCurvature curvature, Information.Source source) {
        this.field = field;
        this.curvature = curvature;
        this.source = source;
        reversed = new CholeskyFactor(source.broad(), field.kernels());
        head = new double[source.broad()];
        scales = new double[field.size()];
        mode = new double[field.size()];
        residual = new double[field.size()];
        direction = new double[field.size()];
        product = new double[field.size()];
        standard = new double[field.size()];
    }

    void set(double toLogSd, double toLogDecay) {
        if (logSd == toLogSd && logDecay == toLogDecay && version == curvature.version()) {
            return;
        }
        logSd = toLogSd;
        logDecay = toLogDecay;
        version = curvature.version();
        sd = Math.exp(logSd);
        Information information = source.at(root(), logDecay);
        int last = head.length - 1;
        for (int i = 0; i <= last; i++) {
            double[] row = reversed.row(i);
            for (int j = 0; j <= i; j++) {
                row[j] = sd * sd * information.head(last - j, last - i);
            }
            row[i]++;
        }
        reversed.factorise(head.length, 1);
        logJacobian = -reversed.logDeterminant();
        for (int k = 0; k < scales.length; k++) {
            scales[k] = Math.sqrt(1 + sd * sd * information.diagonal(k));
            if (k > last) {
                logJacobian -= Math.log(scales[k]);
            }
        }
    }

    double logSd() {
        return logSd;
    }

    double logDecay() {
        return logDecay;
    }

    CorrelationFactor root() {
        return field.root(logDecay);
    }

    /** Returns roughly by how much the data narrow z<sub>k</sub>, given the others. */
    double scale(int k) {
        return scales[k];
    }

    /** Returns log |dz / dv|. */
    double logJacobian() {
        return logJacobian;
    }

    /** Writes z for the effects at the start of a position. */
    void standardise(double[] position, double[] z) {
        for (int k = 0; k < z.length; k++) {
            z[k] = position[k] / sd;
        }
        root().solve(z);
    }

    /** Writes the effects for z at the start of a position. */
    void effects(double[] z, double[] position) {
        for (int k = 0; k < z.length; k++) {
            position[k] = sd * z[k];
        }
        root().multiply(position);
    }

    /** Writes v = T z. */
    void whiten(double[] z, double[] v) {
        takeHead(z);
        reversed.multiplyTransposed(head);
        System.arraycopy(head, 0, v, 0, head.length);
        for (int k = head.length; k < z.length; k++) {
            v[k] = z[k] * scales[k];
        }
    }

    /** Writes the z with T z = v. */
    void colour(double[] v, double[] z) {
        System.arraycopy(v, 0, head, 0, head.length);
        reversed.solveTransposed(head, head.length);
        for (int k = 0; k < z.length; k++) {
            z[k] = k < head.length ? head[head.length - 1 - k] : v[k] / scales[k];
        }
    }

    /** Replaces the log likelihood's gradient in the effects by the log posterior's gradient in v. */
    void pullBack(double[] gradient, double[] z) {
        root().multiplyTransposed(gradient);
        for (int k = 0; k < z.length; k++) {
            gradient[k] = sd * gradient[k] - z[k];
        }
        takeHead(gradient);
        reversed.solve(head, head.length);
        for (int k = 0; k < z.length; k++) {
            gradient[k] = k < head.length ? head[k] : gradient[k] / scales[k];
        }
    }

    /** Returns v where the approximate posterior peaks, as {@link #findMode} last found it. */
    double[] mode() {
        return mode;
    }

    /** Takes a few steps of conjugate gradients from 0; one is enough where T' T is the whole precision. */
    void findMode() {
        Kernels kernels = field.kernels();
        int n = mode.length;
        Arrays.fill(mode, 0);
        for (int k = 0; k < n; k++) {
            residual[k] = curvature.slope(k);
        }
        pullBack(residual, mode);
        if (head.length == n || !field.isSpatial()) {
            System.arraycopy(residual, 0, mode, 0, n);
            return;
        }
        System.arraycopy(residual, 0, direction, 0, n);
        double size = kernels.dot(residual, 0, residual, 0, n);
        for (int step = 0; step < MODE_STEPS && size > 0; step++) {
            colour(direction, standard);
            effects(standard, product);
            for (int k = 0; k < n; k++) {
                product[k] *= -curvature.of(k);
            }
            pullBack(product, standard);
            double length = -size / kernels.dot(direction, 0, product, 0, n);
            kernels.add(length, direction, 0, mode, 0, n);
            kernels.add(length, product, 0, residual, 0, n);
            double before = size;
            size = kernels.dot(residual, 0, residual, 0, n);
            for (int k = 0; k < n; k++) {
                direction[k] = residual[k] + size / before * direction[k];
            }
        }
    }

    private void takeHead(double[] values) {
        for (int k = 0; k < head.length; k++) {
            head[k] = values[head.length - 1 - k];
        }
    }

    /** Returns the standard normal log density of z, without its constant. */
    double logPrior(double[] z) {
        return -field.kernels().dot(z, 0, z, 0, z.length) / 2;
    }
}
