package scr.plugin.detection;

/** The plain twin of {@link VectorArithmetic}, for JVMs without the vector module. */
final class ScalarArithmetic implements Arithmetic {
    static double exp(double x) {
        return Math.exp(Math.max(-708, Math.min(x, 709)));
    }

    static double log(double x) {
        return Math.log(Math.max(x, 1e-307));
    }

    private static double logHit(double hazard) {
        return Math.log(-Math.expm1(-Math.max(hazard, 1e-300)));
    }

    @Override
    public void exp(double[] values, int n) {
        for (int k = 0; k < n; k++) {
            values[k] = exp(values[k]);
        }
    }

    @Override
    public void log(double[] values, int n) {
        for (int k = 0; k < n; k++) {
            values[k] = log(values[k]);
        }
    }

    @Override
    public double dot(double[] a, int aFrom, double[] b, int bFrom, int n) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += a[aFrom + k] * b[bFrom + k];
        }
        return sum;
    }

    @Override
    public void add(double scale, double[] source, int sourceFrom, double[] target, int targetFrom, int n) {
        for (int k = 0; k < n; k++) {
            target[targetFrom + k] += scale * source[sourceFrom + k];
        }
    }

    @Override
    public void distances(double x, double y, double[] xs, double[] ys, int n, double[] out) {
        for (int k = 0; k < n; k++) {
            double dx = xs[k] - x;
            double dy = ys[k] - y;
            out[k] = Math.sqrt(dx * dx + dy * dy);
        }
    }

    @Override
    public double sumLogHit(double[] hazards, double[] weights, int n) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += weights[k] * logHit(hazards[k]);
        }
        return sum;
    }

    @Override
    public void gather(double[] source, int[] blocks, int n, double[] out) {
        for (int b = 0; b < n; b++) {
            System.arraycopy(source, blocks[b], out, b * BLOCK, BLOCK);
        }
    }

    @Override
    public void squares(DetectorIndex layout, int[] blocks, int n, double x, double y, double a, double[] out) {
        for (int k = 0; k < n * BLOCK; k++) {
            out[k] = a * layout.squaredDistance(Arithmetic.site(blocks, k), x, y);
        }
    }

    @Override
    public double missProduct(
            DetectorIndex layout, float[] base, int[] blocks, int n, double x, double y, double a, double scale) {
        double product = 1;
        for (int k = 0; k < n * BLOCK; k++) {
            int j = Arithmetic.site(blocks, k);
            product *= 1 - scale * base[j] * Math.exp(a * layout.squaredDistance(j, x, y));
        }
        return product;
    }

    @Override
    public void bell(DetectorIndex layout, int[] blocks, int n, double x, double y, double a, double[] out) {
        squares(layout, blocks, n, x, y, a, out);
        exp(out, n * BLOCK);
    }

    @Override
    public void stretched(
            DetectorIndex layout, int[] blocks, int n, double x, double y, double sigma, double kappa, double[] out) {
        squares(layout, blocks, n, x, y, 1 / (sigma * sigma), out);
        for (int k = 0; k < n * BLOCK; k++) {
            out[k] = Math.exp(-Math.pow(out[k], kappa / 2));
        }
    }

    @Override
    public void bellHazards(
            DetectorIndex layout,
            float[] base,
            int[] blocks,
            int n,
            double x,
            double y,
            double a,
            double scale,
            double[] out) {
        bell(layout, blocks, n, x, y, a, out);
        for (int k = 0; k < n * BLOCK; k++) {
            out[k] = -Math.log1p(-scale * base[Arithmetic.site(blocks, k)] * out[k]);
        }
    }

    @Override
    public double bellHazard(EqualHazardVisits layer, int[] blocks, int n, double x, double y, double a, double scale) {
        double sum = 0;
        for (int k = 0; k < n * BLOCK; k++) {
            int j = Arithmetic.site(blocks, k);
            sum -= layer.effort()[j]
                    * Math.log1p(-layer.baseline(scale, j)
                            * Math.exp(a * layer.layout().squaredDistance(j, x, y)));
        }
        return sum;
    }

    @Override
    public void scale(double[] g, double[] base, int[] blocks, int n, double scale, double[] out) {
        for (int k = 0; k < n * BLOCK; k++) {
            out[k] = scale * base[Arithmetic.site(blocks, k)] * g[k];
        }
    }

    @Override
    public void scaleOdds(double[] g, double[] odds, int[] blocks, int n, double scale, double[] out) {
        for (int k = 0; k < n * BLOCK; k++) {
            double v = scale * odds[Arithmetic.site(blocks, k)];
            out[k] = g[k] * v / (1 + v);
        }
    }

    @Override
    public void toHazards(double[] values, int n) {
        for (int k = 0; k < n; k++) {
            values[k] = -Math.log1p(-Math.min(values[k], NEARLY_ONE));
        }
    }

    @Override
    public double weigh(double[] values, double[] weights, int[] blocks, int n) {
        double sum = 0;
        for (int k = 0; k < n * BLOCK; k++) {
            sum += values[k] * weights[Arithmetic.site(blocks, k)];
        }
        return sum;
    }
}
