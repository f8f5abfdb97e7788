package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Detection;
import scr.api.model.Life;
import scr.api.model.Sighting;
import scr.api.model.Visit;

/** Draws an animal's captures. */
final class CaptureSimulator {
    private final Encounter encounter;
    private final LocalDetection detection;
    private final Map<Integer, Visit[][]> visitsBySite = new HashMap<>();
    private @Nullable Boolean remembers;

    CaptureSimulator(Encounter encounter, LocalDetection detection) {
        this.encounter = encounter;
        this.detection = detection;
    }

    void draw(Life life, int t, RandomGenerator random) {
        if (remembers == null) {
            remembers = detection.reads(Axis.HISTORY) && detection.reads(Axis.OCCASION);
        }
        if (remembers) {
            // Each capture changes the hazards of later occasions.
            for (Visit visit : detection.design().in(t)) {
                draw(visit, Math.exp(detection.logHazard(life, visit)), random, life.animal()::add);
            }
            return;
        }
        Visit[][] bySite = visitsBySite.computeIfAbsent(t, this::groupBySite);
        Detection.Exposure exposure = detection.exposure(life, t);
        List<Sighting> drawn = new ArrayList<>();
        Consumer<Sighting> keep = drawn::add;
        double[] hazards = exposure.hazards();
        int from = 0;
        for (int run = 0; run < exposure.runs(); run++) {
            for (int k = 0; k < exposure.length(run); k++) {
                for (Visit visit : bySite[exposure.site(run) + k]) {
                    draw(visit, hazards[from + k], random, keep);
                }
            }
            from += exposure.length(run);
        }
        drawn.sort(Comparator.comparingInt(
                each -> Objects.requireNonNull(each.visit()).index()));
        drawn.forEach(life.animal()::add);
    }

    private Visit[][] groupBySite(int t) {
        Visit[][] bySite = new Visit[detection.sites(t)][0];
        detection.design().in(t).stream()
                .collect(Collectors.groupingBy(detection::site))
                .forEach((site, visits) -> bySite[site] = visits.toArray(new Visit[0]));
        return bySite;
    }

    private void draw(Visit visit, double hazard, RandomGenerator random, Consumer<Sighting> sightings) {
        int count = encounter.draw(hazard, visit.effort(), random);
        if (count > 0) {
            sightings.accept(Sighting.at(visit, count, false, null));
        }
    }
}
