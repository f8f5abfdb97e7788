package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import scr.api.model.Guide;
import scr.api.model.Sighting;
import scr.api.model.Visit;

/** One animal's captures in one survey and session, with those that must have the same hazard merged. */
final class MergedCaptures {
    private final Visit[] visits;
    private final int[] counts;
    private final double[] xs;
    private final double[] ys;
    private final EqualHazardVisits[] layers;
    private final int[] positions;
    private final double[] trials;
    private final double constant;
    private final int total;
    private final double meanX;
    private final double meanY;

    MergedCaptures(List<Sighting> sightings, Encounter encounter, LocalDetection detection) {
        Map<List<Double>, Integer> places = new HashMap<>();
        List<Visit> kept = new ArrayList<>();
        int[] merged = new int[sightings.size()];
        Guide mean = new Guide();
        double sum = 0;
        for (Sighting sighting : sightings) {
            Visit visit = Objects.requireNonNull(sighting.visit());
            double site = detection.hasEvenSites() ? detection.site(visit) : visit.index();
            int k = places.computeIfAbsent(List.of(site, encounter.trial(visit.effort())), key -> kept.size());
            if (k == kept.size()) {
                kept.add(visit);
            }
            merged[k] += sighting.count();
            mean.pull(visit.x(), visit.y(), sighting.count());
            sum += encounter.constant(sighting.count(), visit.effort());
        }
        visits = kept.toArray(new Visit[0]);
        counts = Arrays.copyOf(merged, visits.length);
        xs = kept.stream().mapToDouble(Visit::x).toArray();
        ys = kept.stream().mapToDouble(Visit::y).toArray();
        // Copied out of the visits, which lie all over memory in a large study.
        layers = kept.stream().map(detection::layer).toArray(EqualHazardVisits[]::new);
        positions = kept.stream()
                .mapToInt(
                        visit -> detection.site(visit) - detection.layer(visit).firstSite())
                .toArray();
        trials = kept.stream()
                .mapToDouble(visit -> encounter.trial(visit.effort()))
                .toArray();
        constant = sum;
        total = IntStream.of(counts).sum();
        meanX = mean.x();
        meanY = mean.y();
    }

    Visit[] visits() {
        return visits;
    }

    int count(int k) {
        return counts[k];
    }

    int size() {
        return counts.length;
    }

    EqualHazardVisits layer(int k) {
        return layers[k];
    }

    /** Returns a capture's position in its layer. */
    int position(int k) {
        return positions[k];
    }

    /** Returns the effort over which a capture's odds are taken. */
    double trial(int k) {
        return trials[k];
    }

    double[] xs() {
        return xs;
    }

    double[] ys() {
        return ys;
    }

    double constant() {
        return constant;
    }

    /** Pulls towards the mean place, a little less than n normal errors would, since the array's edge shifts it. */
    void guide(double spread, Guide guide) {
        guide.pull(meanX, meanY, total / (1.3 * spread * spread));
    }
}
