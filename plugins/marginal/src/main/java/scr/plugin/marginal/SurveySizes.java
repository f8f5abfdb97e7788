package scr.plugin.marginal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.LifeFactor;
import scr.api.model.Observation;
import scr.api.model.Role;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.sampling.Chain;
import scr.support.model.InputGraph;

/** The size of a model's surveys, as far as the work of their likelihoods goes. */
final class SurveySizes {
    private static final int SAMPLED_CELLS = 64;

    private final boolean gridded;
    private final boolean bySession;
    private final double variants;
    private final double[] detectors;
    private final double[] spacings;
    private final Optional<Visit> easternmost;
    private final double[] distances;
    private final double seenSessions;
    private final double recaptures;

    SurveySizes(Chain chain) {
        List<LifeFactor> records = chain.lives().factors(Role.RECORD);
        gridded = records.stream().allMatch(NodeTerms::isGridded);
        List<Covariate> covariates = records.stream()
                .flatMap(InputGraph::predictors)
                .flatMap(each -> each.covariates().stream())
                .toList();
        detectors = new double[chain.sessions().count()];
        spacings = new double[detectors.length];
        List<Map<String, Visit>> places = Stream.<Map<String, Visit>>generate(LinkedHashMap::new)
                .limit(detectors.length)
                .toList();
        int occasions = 1;
        for (LifeFactor factor : records) {
            for (Visit visit : factor instanceof Observation survey ? survey.visits() : List.<Visit>of()) {
                places.get(visit.session()).putIfAbsent(visit.detector(), visit);
                occasions = Math.max(occasions, visit.occasion() + 1);
            }
        }
        for (int t = 0; t < detectors.length; t++) {
            detectors[t] = places.get(t).size();
            spacings[t] = spacing(List.copyOf(places.get(t).values()));
        }
        easternmost = places.stream()
                .flatMap(each -> each.values().stream())
                .max(Comparator.comparingDouble(Visit::x).thenComparingInt(Visit::index));
        int busiest = IntStream.range(0, detectors.length)
                .boxed()
                .max(Comparator.comparingDouble(t -> detectors[t]))
                .orElseThrow();
        Habitat habitat = chain.habitat().of(chain.sessions().label(busiest));
        Collection<Visit> sampled = places.get(busiest).values();
        // The golden section spreads the cells over rows and columns alike.
        distances = IntStream.range(0, sampled.isEmpty() ? 0 : SAMPLED_CELLS)
                .map(k -> (int) (habitat.cells() * ((k + 0.5) * 0.6180339887 % 1)))
                .mapToDouble(cell -> nearest(sampled, habitat.x(cell), habitat.y(cell)))
                .toArray();
        List<List<Sighting>> sightings = IntStream.range(0, chain.lives().seen())
                .mapToObj(slot -> chain.lives().get(slot).animal().sightings())
                .toList();
        seenSessions = sightings.stream()
                .mapToLong(own ->
                        own.stream().mapToInt(Sighting::session).distinct().count())
                .sum();
        recaptures = sightings.stream()
                                .flatMap(List::stream)
                                .mapToInt(Sighting::count)
                                .sum()
                        / Math.max(1, seenSessions)
                - 1;
        bySession = chain.habitat().isBySession()
                || Arrays.stream(detectors).distinct().count() > 1
                || covariates.stream()
                        .anyMatch(each -> each.axes().contains(Axis.SESSION)
                                || each.axes().contains(Axis.DETECTOR));
        boolean byOccasion = covariates.stream()
                .anyMatch(each -> each.axes().contains(Axis.OCCASION)
                        && !each.axes().containsAll(Set.of(Axis.HISTORY, Axis.DETECTOR)));
        variants = byOccasion ? occasions : 1;
    }

    /** Returns the mean distance to the nearest other detector, over a few of them. */
    private static double spacing(List<Visit> all) {
        int tried = Math.min(all.size(), 16);
        return IntStream.range(0, tried)
                .mapToObj(k -> all.get(k * all.size() / tried))
                .mapToDouble(from -> nearest(all, from.x(), from.y()))
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double nearest(Collection<Visit> detectors, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (Visit visit : detectors) {
            double squared = (visit.x() - x) * (visit.x() - x) + (visit.y() - y) * (visit.y() - y);
            least = squared > 0 && squared < least ? squared : least;
        }
        return Math.sqrt(least);
    }

    /** Returns about what share of the habitat lies within a distance of a detector; never 0. */
    double coverage(double distance) {
        return (1.0 + Arrays.stream(distances).filter(each -> each <= distance).count()) / (1 + distances.length);
    }

    /** Returns the number of animals seen, summed over the sessions. */
    double seenSessions() {
        return seenSessions;
    }

    /** Returns the mean number of further records of an animal in a session in which it was seen. */
    double recaptures() {
        return recaptures;
    }

    /** Returns whether every survey can give its terms on a grid. */
    boolean isGridded() {
        return gridded;
    }

    Optional<Visit> easternmost() {
        return easternmost;
    }

    boolean differsBySession() {
        return bySession;
    }

    /** Returns how many different hazards a detector has within a session. */
    double variants() {
        return variants;
    }

    double detectors(int t) {
        return detectors[t];
    }

    /** Returns about how many detectors lie within a distance of an animal. */
    double within(double distance, int t) {
        return Math.min(detectors[t], 1 + Math.PI * Math.pow(distance / spacings[t], 2));
    }
}
