package scr.plugin.summaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.result.Band;
import scr.api.result.PredictiveCheck;

/**
 * One survey's detections totalled by one kind of unit, in the real data and in replicates.
 *
 * <p>The Freeman-Tukey discrepancy, the sum of (sqrt y - sqrt e)<sup>2</sup>, needs the expected totals e of a state,
 * and a survey need only be able to draw. So each replicate takes the mean of the other replicates of its state as e.
 * If the model holds, the real data and that replicate are exchangeable given e, however noisy it is.
 */
final class DetectionTotals {
    private static final int MOST_CLASSES = 10;

    private final String survey;
    private final String unit;
    private final int size;
    private final List<String> labels;
    private final ToIntBiFunction<Integer, Sighting> unitOf;
    private final int fewest;
    private final int[] observed;
    private final List<int[]> pending = new ArrayList<>();
    private final StatisticComparison discrepancy = new StatisticComparison("Freeman-Tukey discrepancy");
    private final Map<StatisticComparison, ToDoubleFunction<int[]>> summaries = new LinkedHashMap<>();
    private final VectorDraws plotted = new VectorDraws();
    private int replicates;

    /** The least total of each class of the plot. */
    private final List<Integer> edges = new ArrayList<>();

    private DetectionTotals(
            String survey,
            String unit,
            int size,
            List<String> labels,
            int fewest,
            ToIntBiFunction<Integer, Sighting> unitOf) {
        this.survey = survey;
        this.unit = unit;
        this.size = size;
        this.labels = labels;
        this.fewest = fewest;
        this.unitOf = unitOf;
        observed = new int[size];
    }

    static DetectionTotals byAnimal(String survey, int slots) {
        DetectionTotals totals = new DetectionTotals(survey, "animal", slots, List.of(), 1, (slot, sighting) -> slot);
        totals.summaries.put(new StatisticComparison("animals detected"), counts -> slots - equalTo(0, counts));
        totals.summaries.put(new StatisticComparison("animals detected only once"), counts -> equalTo(1, counts));
        return totals;
    }

    static DetectionTotals byDetector(String survey, List<Visit> visits) {
        Map<String, Integer> index = new HashMap<>();
        for (Visit visit : visits) {
            index.putIfAbsent(visit.detector(), index.size());
        }
        DetectionTotals totals =
                new DetectionTotals(survey, "detector", index.size(), List.of(), 0, (slot, sighting) -> {
                    Visit visit = sighting.visit();
                    return visit == null ? -1 : index.getOrDefault(visit.detector(), -1);
                });
        totals.summaries.put(new StatisticComparison("detectors without a detection"), counts -> equalTo(0, counts));
        totals.summaries.put(new StatisticComparison("variance / mean of the totals"), DetectionTotals::dispersion);
        return totals;
    }

    static DetectionTotals bySession(String survey, List<String> labels) {
        DetectionTotals totals = new DetectionTotals(
                survey, "session", labels.size(), labels, 0, (slot, sighting) -> sighting.session());
        totals.summaries.put(new StatisticComparison("all detections"), DetectionTotals::sum);
        return totals;
    }

    /** Pools the sessions: the first occasions of all are one unit, and so on. */
    static DetectionTotals byOccasion(String survey, int occasions) {
        List<String> labels =
                IntStream.rangeClosed(1, occasions).mapToObj(Integer::toString).toList();
        return new DetectionTotals(survey, "occasion", occasions, labels, 0, (slot, sighting) -> {
            Visit visit = sighting.visit();
            return visit == null ? -1 : visit.occasion();
        });
    }

    /** Counts a real sighting, of the animal in a slot or of none (-1). */
    void observe(int slot, Sighting sighting) {
        add(observed, slot, sighting);
    }

    /** Starts a replicate. */
    void begin() {
        pending.add(new int[size]);
    }

    /** Counts a sighting of the latest replicate. */
    void replicate(int slot, Sighting sighting) {
        add(pending.get(pending.size() - 1), slot, sighting);
    }

    private void add(int[] counts, int slot, Sighting sighting) {
        int index = unitOf.applyAsInt(slot, sighting);
        if (index >= 0) {
            counts[index] += sighting.count();
        }
    }

    /** Compares the replicates of one state, of which there must be several, with the real data. */
    void compare() {
        if (replicates == 0) {
            layOutClasses();
        }
        int[] all = new int[size];
        for (int[] counts : pending) {
            for (int k = 0; k < size; k++) {
                all[k] += counts[k];
            }
        }
        for (int[] counts : pending) {
            double real = 0;
            double replicated = 0;
            for (int k = 0; k < size; k++) {
                if (all[k] > 0 || observed[k] > 0) {
                    double expected = Math.sqrt((all[k] - counts[k]) / (pending.size() - 1.0));
                    real += square(Math.sqrt(observed[k]) - expected);
                    replicated += square(Math.sqrt(counts[k]) - expected);
                }
            }
            discrepancy.add(real, replicated);
            plotted.add(classify(counts));
        }
        summaries.forEach((comparison, statistic) -> {
            double real = statistic.applyAsDouble(observed);
            for (int[] counts : pending) {
                comparison.add(real, statistic.applyAsDouble(counts));
            }
        });
        replicates += pending.size();
        pending.clear();
    }

    /**
     * Classes hold one total each if there are few, and else double in width. Zeros that would dwarf them are left out.
     */
    private void layOutClasses() {
        int most = Math.max(1, Arrays.stream(observed).max().orElse(0));
        int edge = equalTo(0, observed) > 0.8 * size ? 1 : fewest;
        for (; edge <= most; edge = most < MOST_CLASSES ? edge + 1 : Math.max(edge + 1, 2 * edge - 1)) {
            edges.add(edge);
        }
        edges.add(edge);
    }

    /** Returns the totals themselves if the units have labels, and otherwise how many units have each total. */
    private double[] classify(int[] counts) {
        double[] heights = new double[labels.isEmpty() ? edges.size() : size];
        int least = edges.get(0);
        for (int k = 0; k < size; k++) {
            if (!labels.isEmpty()) {
                heights[k] = counts[k];
            } else if (counts[k] >= least) {
                int found = Collections.binarySearch(edges, counts[k]);
                heights[found >= 0 ? found : -found - 2]++;
            }
        }
        return heights;
    }

    private String label(int index) {
        if (!labels.isEmpty()) {
            return labels.get(index);
        }
        int first = edges.get(index);
        if (index == edges.size() - 1) {
            return first + "+";
        }
        int last = edges.get(index + 1) - 1;
        return first + (last == first ? "" : "-" + last);
    }

    PredictiveCheck result() {
        List<PredictiveCheck.Statistic> statistics = new ArrayList<>();
        if (size > 1) {
            statistics.add(discrepancy.result());
        }
        summaries.keySet().forEach(comparison -> statistics.add(comparison.result()));
        double[] heights = classify(observed);
        List<Double> real = new ArrayList<>();
        List<Band> bands = new ArrayList<>();
        for (int k = 0; k < heights.length; k++) {
            real.add(heights[k]);
            bands.add(plotted.band(k, label(k), k));
        }
        return new PredictiveCheck(
                survey,
                unit,
                replicates,
                List.copyOf(statistics),
                labels.isEmpty() ? "detections per " + unit : unit,
                labels.isEmpty() ? unit + "s" : "detections",
                List.copyOf(real),
                List.copyOf(bands));
    }

    private static double square(double value) {
        return value * value;
    }

    private static double equalTo(int value, int[] counts) {
        int found = 0;
        for (int count : counts) {
            found += count == value ? 1 : 0;
        }
        return found;
    }

    private static double sum(int[] counts) {
        double sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    private static double dispersion(int[] counts) {
        double squares = 0;
        for (int count : counts) {
            squares += square(count);
        }
        double sum = sum(counts);
        return sum == 0 ? 0 : squares / sum - sum / counts.length;
    }
}
