package scr.plugin.robustdesign;

import org.apache.commons.math3.special.Erf;

/**
 * The probability Q(a, b) that an exponential step of mean 1 ends in the rectangle from the origin to (a, b). It is odd
 * in a and in b, so that any rectangle's probability is a sum over its four corners.
 *
 * <p>Such a step is a circular normal one whose SD is half-normal, which makes Q a short sum of products of error
 * functions. It is tabulated on a log scale, and is good to about 1e-5. Immutable.
 */
final class StepMass {
    /** The steps longer than this have a probability under 1e-6. */
    static final double REACH = 14;

    private static final int SIZE = 384;
    private static final double FINEST = 1e-4;
    private static final double PER_LOG = (SIZE - 2) / Math.log1p(REACH / FINEST);
    private static final double LOG_SD_FROM = -16;
    private static final double LOG_SD_TO = 2;
    private static final double LOG_SD_STEP = 0.3;

    private final double[] table = new double[SIZE * SIZE];

    StepMass() {
        double[] along = new double[SIZE];
        for (double logSd = LOG_SD_FROM; logSd < LOG_SD_TO; logSd += LOG_SD_STEP) {
            double sd = Math.exp(logSd);
            double weight = LOG_SD_STEP * sd * Math.sqrt(2 / Math.PI) * Math.exp(-sd * sd / 2);
            for (int i = 0; i < SIZE; i++) {
                along[i] = Erf.erf(FINEST * Math.expm1(i / PER_LOG) / (sd * Math.sqrt(2))) / 2;
            }
            for (int i = 0; i < SIZE; i++) {
                for (int j = 0; j < SIZE; j++) {
                    table[i * SIZE + j] += weight * along[i] * along[j];
                }
            }
        }
    }

    /** Returns the signed position in the table of a coordinate, given in means. */
    static double position(double a) {
        return Math.copySign(PER_LOG * Math.log(1 + Math.min(Math.abs(a), REACH) / FINEST), a);
    }

    /** Returns Q at two {@link #position}s. */
    double at(double u, double v) {
        double absU = Math.abs(u);
        double absV = Math.abs(v);
        int i = (int) absU;
        int j = (int) absV;
        int k = i * SIZE + j;
        double low = table[k] + (absV - j) * (table[k + 1] - table[k]);
        double high = table[k + SIZE] + (absV - j) * (table[k + SIZE + 1] - table[k + SIZE]);
        return Math.copySign(low + (absU - i) * (high - low), u * v);
    }
}
