package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Animal;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.support.model.InputGraph;

/**
 * The visits at which an animal responds to its earlier captures at that very detector. Everywhere else it has the
 * hazards of an animal that was never seen, so only these need working out apart.
 */
final class ResponseVisits {
    private static final Group[] NONE = {};

    private final Design design;
    private final List<Covariate> local;
    private final List<Covariate> byVisit;
    private final int sessions;
    private final Point point = new Point();
    private final List<@Nullable Known> bySlot = new ArrayList<>();

    /** Visits to one detector that have the same hazard. */
    record Group(Visit sample, double effort, double[] effortByOccasion) {}

    /** A simulated record grows, so its length is part of what the groups are for. */
    private record Known(Animal animal, int sightings, Group[][] bySession) {}

    ResponseVisits(Design design, Baseline baseline, List<Covariate> shaping, int sessions) {
        this.design = design;
        this.sessions = sessions;
        local = baseline.whole().covariates().stream().filter(Baseline::isLocal).toList();
        byVisit = Stream.concat(baseline.whole().covariates().stream(), shaping.stream())
                .filter(Baseline::readsVisit)
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // An animal is equal only to itself.
    Group[] of(Life life, int t) {
        Animal animal = life.animal();
        if (local.isEmpty() || !animal.isSeen()) {
            return NONE;
        }
        int index = life.slot() + 1;
        while (bySlot.size() <= index) {
            bySlot.add(null);
        }
        Known known = bySlot.get(index);
        if (known == null
                || known.animal() != animal
                || known.sightings() != animal.sightings().size()) {
            known = new Known(animal, animal.sightings().size(), new Group[sessions][]);
            bySlot.set(index, known);
        }
        if (known.bySession()[t] == null) {
            known.bySession()[t] = find(life, t);
        }
        return known.bySession()[t];
    }

    private Group[] find(Life life, int t) {
        Map<List<Object>, List<Visit>> alike = new LinkedHashMap<>();
        life.animal().sightings().stream()
                .map(Sighting::visit)
                .filter(visit -> visit != null && visit.survey().equals(design.survey()))
                .map(Visit::detector)
                .distinct()
                .flatMap(detector ->
                        IntStream.range(0, design.occasions().size()).mapToObj(k -> design.find(t, k, detector)))
                .filter(visit -> visit != null && responds(point.at(life, visit)))
                .forEach(visit -> alike.computeIfAbsent(key(point.at(life, visit)), unused -> new ArrayList<>())
                        .add(visit));
        return alike.values().stream().map(this::group).toArray(Group[]::new);
    }

    private boolean responds(Point at) {
        return local.stream().anyMatch(covariate -> !isGivenByRecord(covariate) || covariate.value(at) != 0);
    }

    /** Returns whether no parameter and no state of the life can change its value. */
    private static boolean isGivenByRecord(Covariate covariate) {
        return Collections.disjoint(covariate.axes(), Set.of(Axis.CELL, Axis.TRAIT, Axis.CROWD))
                && new InputGraph().find(covariate, Parameter.class).isEmpty();
    }

    private List<Object> key(Point at) {
        List<Object> key = new ArrayList<>(List.of(at.visit().detector()));
        for (Covariate covariate : byVisit) {
            Covariate read = covariate instanceof Effect effect ? effect.groups() : covariate;
            key.add(isGivenByRecord(read) ? read.value(at) : (double) at.visit().index());
        }
        return key;
    }

    private Group group(List<Visit> visits) {
        double[] efforts = new double[design.occasions().size()];
        visits.forEach(visit -> efforts[visit.occasion()] = visit.effort());
        return new Group(visits.get(0), Arrays.stream(efforts).sum(), efforts);
    }
}
