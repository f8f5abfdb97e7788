package scr.plugin.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.model.Sessions;
import scr.support.stats.Quantiles;
import scr.support.text.Numbers;

/**
 * The sessions of a forecast.
 *
 * @param labels the study's last session, then each future one
 * @param interval the time from each to the next
 */
record Horizon(List<String> labels, double interval) {
    private static final int DIGITS = 10;

    static Horizon after(Sessions study, int sessions, OptionalDouble stated) {
        int last = study.count() - 1;
        double[] past =
                IntStream.range(0, last).mapToDouble(study::interval).sorted().toArray();
        double interval = stated.orElse(Quantiles.ofSorted(past, 0.5));
        boolean numbered =
                IntStream.rangeClosed(0, last).allMatch(t -> study.label(t).matches("-?\\d{1,9}(\\.\\d{1,6})?"));
        IntToDoubleFunction gap = t -> Double.parseDouble(study.label(t + 1)) - Double.parseDouble(study.label(t));
        // Labels that are the times go on by the interval, and labels that count go on counting.
        boolean timed = numbered
                && IntStream.range(0, last).allMatch(t -> Math.abs(gap.applyAsDouble(t) - study.interval(t)) < 1e-6);
        boolean counted = numbered && IntStream.range(0, last).allMatch(t -> gap.applyAsDouble(t) == 1);
        List<String> labels = new ArrayList<>(List.of(study.label(last)));
        for (int k = 1; k <= sessions; k++) {
            labels.add(
                    timed || counted
                            ? Numbers.format(Double.parseDouble(study.label(last)) + k * (timed ? interval : 1), DIGITS)
                            : study.label(last) + "+" + k);
        }
        return new Horizon(List.copyOf(labels), interval);
    }

    int steps() {
        return labels.size() - 1;
    }
}
