package scr.plugin.studies;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import scr.support.text.Numbers;

/**
 * A figure over replicates, with its Monte Carlo standard error (Morris, White and Crowther 2019).
 *
 * @param count how many replicates it rests on
 * @param value the figure; NaN if there are none
 * @param error its standard error; NaN if there are not two
 */
record Measure(int count, double value, double error) {
    /** Returns the mean of the values that are defined. */
    static Measure mean(double[] all) {
        double[] values = Arrays.stream(all).filter(Double::isFinite).toArray();
        int n = values.length;
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Measure(n, mean, n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1) / n));
    }

    /** Returns the share of ones among zeros and ones, with the binomial error. */
    static Measure share(double[] values) {
        Measure mean = mean(values);
        return new Measure(mean.count, mean.value, Math.sqrt(mean.value * (1 - mean.value) / mean.count));
    }

    /** Returns the root mean square, with the error of the delta method. */
    static Measure rootMeanSquare(double[] values) {
        Measure squares = mean(Arrays.stream(values).map(value -> value * value).toArray());
        double root = Math.sqrt(squares.value);
        return new Measure(squares.count, root, root == 0 ? 0 : squares.error / (2 * root));
    }

    /** Returns the figure with its error in brackets, or a dash. */
    String show(boolean percent) {
        if (count == 0) {
            return "-";
        }
        Function<Double, String> text =
                x -> percent ? String.format(Locale.ROOT, "%.1f", 100 * x) : Numbers.format(x, 3);
        String spread =
                Double.isNaN(error) ? "" : " (" + (percent ? text.apply(error) : Numbers.format(error, 2)) + ")";
        return text.apply(value) + (percent ? "%" : "") + spread;
    }
}
