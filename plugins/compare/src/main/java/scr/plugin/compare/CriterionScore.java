package scr.plugin.compare;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An information criterion on the deviance scale, with each individual's share of it. Smaller is better. */
final class CriterionScore {
    private final double[] deviances;
    private final double penalty;
    private final double noise;

    CriterionScore(double[] elpd, double penalty, double noise) {
        deviances = Arrays.stream(elpd).map(each -> -2 * each).toArray();
        this.penalty = penalty;
        this.noise = noise;
    }

    /** Returns a score that is no sum over individuals. */
    static CriterionScore whole(double value, double parameters, double noise) {
        return new CriterionScore(new double[] {-value / 2}, parameters, noise);
    }

    /** Returns -2 times the expected log predictive density. */
    double value() {
        return Arrays.stream(deviances).sum();
    }

    /** Returns the effective number of parameters. */
    double penalty() {
        return penalty;
    }

    /** Returns the error that integrating over lives adds to the value; NaN if nothing was integrated. */
    double noise() {
        return noise;
    }

    /** Returns the standard error of the difference from another run's score of the same individuals. */
    double errorOfDifference(CriterionScore other) {
        int n = deviances.length;
        double mean = (value() - other.value()) / n;
        double squares = IntStream.range(0, n)
                .mapToDouble(i -> Math.pow(deviances[i] - other.deviances[i] - mean, 2))
                .sum();
        return Math.sqrt(n * squares / (n - 1));
    }
}
