package scr.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A function of one argument whose posterior is drawn with a band, such as detection against distance.
 *
 * @param name a short title
 * @param meaning what the values are
 * @param argument what the argument is, with its unit
 * @param points the values of the argument, in rising order
 * @param levels a label for each point if the argument is a factor; otherwise empty
 * @param values writes the current value at each point into a zeroed array
 * @since 0.1.0
 */
public record Curve(
        String name,
        String meaning,
        String argument,
        List<Double> points,
        List<String> levels,
        Consumer<double[]> values) {
    private static final int STEPS = 40;

    /** Returns evenly spaced points, enough for a smooth line. */
    public static List<Double> between(double from, double to) {
        List<Double> points = new ArrayList<>();
        for (int k = 0; k <= STEPS; k++) {
            points.add(from + (to - from) * k / STEPS);
        }
        return List.copyOf(points);
    }
}
