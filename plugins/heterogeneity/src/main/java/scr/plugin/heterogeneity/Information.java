package scr.plugin.heterogeneity;

import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * What the likelihood knows about z in effects = L z: the matrix L' H L, with H the curvatures. It is kept in full for
 * the first, broad columns of L, and as a diagonal for the rest.
 */
final class Information {
    private static final int PROBES = 24;

    private final double[][] head;
    private final double[] diagonal;
    private double logDecay = Double.NaN;
    private int version;

    Information(int size, int broad) {
        head = new double[broad][];
        Arrays.setAll(head, k -> new double[k + 1]);
        diagonal = new double[size];
    }

    /** Returns an element with {@code column <= row}, among the broad ones. */
    double head(int row, int column) {
        return head[row][column];
    }

    double diagonal(int k) {
        return diagonal[k];
    }

    /** The information for each root in a field's cache. */
    static final class Source {
        private static final int MOST_BROAD = 96;

        private final NormalField field;
        private final DiagonalCurvature curvature;
        private final IdentityHashMap<CorrelationFactor, Information> known = new IdentityHashMap<>();
        private final double[][] columns;
        private final double[] weights;
        private final double[] probe;

        Source(NormalField field, DiagonalCurvature curvature) {
            this.field = field;
            this.curvature = curvature;
            columns = new double[field.isSpatial() ? Math.min(field.size(), MOST_BROAD) : 0][field.size()];
            weights = new double[field.size()];
            probe = new double[field.size()];
        }

        int broad() {
            return columns.length;
        }

        Information at(CorrelationFactor root, double logDecay) {
            Information found = known.get(root);
            if (found == null) {
                found = new Information(field.size(), broad());
                known.put(root, found);
            }
            if (found.logDecay != logDecay || found.version != curvature.version()) {
                for (int j = 0; j < weights.length; j++) {
                    weights[j] = Math.sqrt(curvature.of(j));
                }
                Arrays.fill(found.diagonal, 0);
                if (broad() < weights.length) {
                    probeDiagonal(root, found.diagonal);
                }
                fillHead(root, found);
                found.logDecay = logDecay;
                found.version = curvature.version();
            }
            return found;
        }

        private void fillHead(CorrelationFactor root, Information into) {
            int n = weights.length;
            for (int k = 0; k < columns.length; k++) {
                root.column(k, columns[k]);
                for (int j = k; j < n; j++) {
                    columns[k][j] *= weights[j];
                }
                for (int other = 0; other <= k; other++) {
                    into.head[k][other] = field.kernels().dot(columns[k], k, columns[other], k, n - k);
                }
                into.diagonal[k] = into.head[k][k];
            }
        }

        /** Estimates the diagonal from vectors of signs, always the same so that it depends on the decay alone. */
        private void probeDiagonal(CorrelationFactor root, double[] into) {
            long bits = 1;
            for (int round = 0; round < PROBES; round++) {
                for (int j = 0; j < probe.length; j++) {
                    bits = bits * 6364136223846793005L + 1442695040888963407L;
                    probe[j] = bits < 0 ? -weights[j] : weights[j];
                }
                root.multiplyTransposed(probe);
                for (int j = 0; j < probe.length; j++) {
                    into[j] += probe[j] * probe[j] / PROBES;
                }
            }
        }
    }
}
