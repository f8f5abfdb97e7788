package scr.plugin.detection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Kernels;
import scr.api.model.Point;
import scr.api.model.Shape;
import scr.api.model.Visit;

/** Sorts a survey's visits into strata, layers and sites, so that occasions that share parameters are collapsed. */
final class Sites {
    private final Stratum[][] strata;
    private final int[] counts;
    private final int[] siteOf;
    private final EqualHazardVisits[] layerOf;
    private final Point point = new Point();
    private final Arithmetic arithmetic;

    Sites(Context context, Design design, Shape shape, List<Covariate> shaping, Baseline baseline) {
        int sessions = context.sessions().count();
        strata = new Stratum[sessions][];
        counts = new int[sessions];
        siteOf = new int[design.all().size()];
        layerOf = new EqualHazardVisits[siteOf.length];
        arithmetic = context.service(Kernels.class) instanceof Arithmetic own ? own : KernelService.choose();
        Map<List<Double>, List<Visit>> overSessions = group(design.all(), shaping);
        Map<List<Double>, List<Visit>> detectors = new HashMap<>();
        overSessions.forEach((key, visits) -> detectors.put(key, oneEach(visits)));
        Map<String, ShapeWithinReach> footprints = new HashMap<>();
        for (int t = 0; t < sessions; t++) {
            List<Stratum> built = new ArrayList<>();
            for (Map.Entry<List<Double>, List<Visit>> each :
                    group(design.in(t), shaping).entrySet()) {
                List<Visit> own = oneEach(each.getValue());
                List<Visit> all = Objects.requireNonNull(detectors.get(each.getKey()));
                // Sessions share a layout unless most of it would be idle.
                boolean common = all.size() <= 2 * own.size();
                String name = "layout of " + design.survey() + " " + each.getKey() + (common ? "" : " " + t);
                ShapeWithinReach footprint = footprints.computeIfAbsent(
                        name,
                        key -> new ShapeWithinReach(
                                context.shared(key, DetectorIndex.class, () -> new DetectorIndex(common ? all : own)),
                                shape,
                                arithmetic));
                List<EqualHazardVisits> layers = layers(each.getValue(), footprint.layout(), baseline, arithmetic);
                built.add(new Stratum(own.get(0), footprint, layers, baseline, arithmetic));
            }
            strata[t] = built.toArray(new Stratum[0]);
        }
    }

    private List<EqualHazardVisits> layers(
            List<Visit> visits, DetectorIndex layout, Baseline baseline, Kernels kernels) {
        List<EqualHazardVisits> all = new ArrayList<>();
        for (List<Visit> alike : group(visits, baseline.layering()).values()) {
            // A detector whose own covariates change between occasions takes one layer for each set of values.
            List<EqualHazardVisits> layers = new ArrayList<>();
            Map<String, Map<List<Double>, Integer>> depths = new HashMap<>();
            for (Visit visit : alike) {
                int depth = 0;
                if (!baseline.varying().isEmpty()) {
                    Map<List<Double>, Integer> seen = depths.computeIfAbsent(visit.detector(), d -> new HashMap<>());
                    int next = seen.size();
                    depth = seen.computeIfAbsent(key(visit, baseline.varying()), key -> next);
                }
                if (depth == layers.size()) {
                    layers.add(new EqualHazardVisits(layout, baseline, kernels, visit, counts[visit.session()]));
                    counts[visit.session()] += layout.size();
                }
                layerOf[visit.index()] = layers.get(depth);
                siteOf[visit.index()] = layers.get(depth).add(visit);
            }
            layers.forEach(EqualHazardVisits::close);
            all.addAll(layers);
        }
        return all;
    }

    private Map<List<Double>, List<Visit>> group(List<Visit> visits, List<Covariate> covariates) {
        if (covariates.isEmpty()) {
            return visits.isEmpty() ? Map.of() : Map.of(List.of(), visits);
        }
        return visits.stream()
                .collect(Collectors.groupingBy(v -> key(v, covariates), LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns values that are equal at two visits of a session only if the covariates are, for every animal. */
    private List<Double> key(Visit visit, List<Covariate> covariates) {
        List<Double> key = new ArrayList<>();
        point.at(null, visit);
        for (Covariate covariate : covariates) {
            if (!Baseline.readsLife(covariate)) {
                key.add(covariate instanceof Effect ? covariate.classOf(point) : covariate.value(point));
            } else {
                key.add(covariate.axes().contains(Axis.DETECTOR) ? (double) visit.index() : visit.occasion());
            }
        }
        return key;
    }

    private static List<Visit> oneEach(List<Visit> visits) {
        Set<String> seen = new HashSet<>();
        return visits.stream().filter(visit -> seen.add(visit.detector())).toList();
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    Stratum[] strata(int t) {
        return strata[t];
    }

    int count(int t) {
        return counts[t];
    }

    int most() {
        return IntStream.of(counts).max().orElse(0);
    }

    int of(Visit visit) {
        return siteOf[visit.index()];
    }

    EqualHazardVisits layer(Visit visit) {
        return layerOf[visit.index()];
    }
}
