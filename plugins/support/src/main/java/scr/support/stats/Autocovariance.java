package scr.support.stats;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jspecify.annotations.Nullable;

/**
 * The autocovariance averaged over chains, each about its own mean and with n below the line.
 *
 * <p>Chains that mix need a few dozen lags, which direct sums give faster than a Fourier transform. The transform
 * takes over for those that do not.
 */
final class Autocovariance {
    private static final int DIRECT_SUMS = 400;

    private final double[][] centred;
    private int sums;
    private double @Nullable [] allLags;

    Autocovariance(double[][] chains) {
        centred = new double[chains.length][];
        for (int c = 0; c < chains.length; c++) {
            double mean = Moments.mean(chains[c]);
            centred[c] = chains[c].clone();
            for (int i = 0; i < centred[c].length; i++) {
                centred[c][i] -= mean;
            }
        }
    }

    double at(int lag) {
        double sum = 0;
        if (sums++ < DIRECT_SUMS) {
            for (double[] chain : centred) {
                sum += laggedProduct(chain, lag);
            }
        } else {
            if (allLags == null) {
                allLags = transform();
            }
            sum = allLags[lag];
        }
        return sum / centred.length / centred[0].length;
    }

    private static double laggedProduct(double[] x, int lag) {
        // Independent sums let the processor overlap the additions.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = lag;
        for (; i + 3 < x.length; i += 4) {
            a += x[i] * x[i - lag];
            b += x[i + 1] * x[i + 1 - lag];
            c += x[i + 2] * x[i + 2 - lag];
            d += x[i + 3] * x[i + 3 - lag];
        }
        for (; i < x.length; i++) {
            a += x[i] * x[i - lag];
        }
        return a + b + c + d;
    }

    private double[] transform() {
        int size = 2 * Integer.highestOneBit(2 * centred[0].length - 1);
        double[] power = new double[size];
        for (double[] chain : centred) {
            double[][] spectrum = {Arrays.copyOf(chain, size), new double[size]};
            FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < size; k++) {
                power[k] += spectrum[0][k] * spectrum[0][k] + spectrum[1][k] * spectrum[1][k];
            }
        }
        double[][] result = {power, new double[size]};
        FastFourierTransformer.transformInPlace(result, DftNormalization.STANDARD, TransformType.INVERSE);
        return result[0];
    }
}
