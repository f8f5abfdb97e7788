package scr.plugin.heterogeneity;

/**
 * Coordinates v in which the effects' conditional posterior is close to a standard normal, for one sd and decay.
 *
 * <p>With effects = sd L z, v = T z, where T is lower triangular and T' T approximates the posterior precision I +
 * sd<sup>2</sup> L' H L. Holding v while sd or decay changes therefore holds the effects where the data know them, and
 * z where they do not.
 */
final class Frame {
    private final NormalField field;
    private final Curvature curvature;
    private final Information.Source source;

    /** The Cholesky factor of the broad block in reverse order: that reversal is what makes T lower triangular. */
    private final Triangle reversed;

    private final double[] scales;
    private final double[] head;
    private double logSd = Double.NaN;
    private double logDecay = Double.NaN;
    private int version;
    private double sd;
    private double logJacobian;

    Frame(NormalField field, Curvature curvature, Information.Source source) {
        this.field = field;
        this.curvature = curvature;
        this.source = source;
        reversed = new Triangle(source.broad(), field.kernels());
        head = new double[source.broad()];
        scales = new double[field.size()];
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

    Root root() {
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
