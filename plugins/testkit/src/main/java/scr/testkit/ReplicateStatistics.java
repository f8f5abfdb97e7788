package scr.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Named statistics over replicates, each of which should have a mean of 0. */
final class ReplicateStatistics {
    /** With some hundreds of statistics, a sound model passes all but about one time in two thousand. */
    private static final double MOST_STANDARD_ERRORS = 5;

    private static final int SHOWN = 8;

    private final Map<String, List<Double>> values = new LinkedHashMap<>();

    void add(String name, double value) {
        values.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
    }

    void addAll(Map<String, Double> named) {
        named.forEach(this::add);
    }

    Set<String> names() {
        return values.keySet();
    }

    double[] get(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Returns a line for each of the statistics whose means are furthest from 0, if any is too far. */
    List<String> strays() {
        Map<String, Double> scores = new LinkedHashMap<>();
        names().forEach(name -> scores.put(name, standardErrors(get(name))));
        return scores.entrySet().stream()
                .filter(score -> !(Math.abs(score.getValue()) < MOST_STANDARD_ERRORS))
                .sorted(Comparator.comparingDouble(score -> -Math.abs(score.getValue())))
                .limit(SHOWN)
                .map(score -> String.format(
                        Locale.ROOT, "%s is off by %.1f standard errors", score.getKey(), score.getValue()))
                .toList();
    }

    /** Returns the sum over the root of the sum of squares, which unlike Student's t withstands skewed values. */
    private static double standardErrors(double[] values) {
        double squares = Arrays.stream(values).map(value -> value * value).sum();
        return squares == 0 ? 0 : Arrays.stream(values).sum() / Math.sqrt(squares);
    }
}
