package scr.plugin.robustdesign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scr.api.model.Detection;
import scr.api.model.Guide;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.NodeGrid;
import scr.api.model.Observation;
import scr.api.model.Role;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.model.Visits;

/**
 * The multi-catch likelihood. An animal that is free for a fraction f of an occasion escapes with probability
 * exp(-f H), and ends in trap j with probability (1 - exp(-f H)) h<sub>j</sub> / H.
 */
final class CompetingTraps implements Observation, LifeFactor.Gridded {
    /** Captures scatter a little more widely than the detection function, because near traps saturate. */
    private static final double SCATTER = 1.5;

    /** Below this hazard, a short series gives (1 - exp(-H)) / H better than the difference would. */
    private static final double FAINT = 1e-3;

    private final String survey;
    private final Visits visits;
    private final Detection detection;
    private final TrapRecords records;
    private final double[] hazards;
    private final Visit[] caughtAt;
    private final @Nullable Sighting[] captures;
    private final Map<Integer, Visit[][]> visitsByOccasion = new HashMap<>();
    private double[] bySite = {};

    CompetingTraps(String survey, Visits visits, Detection detection, TrapRecords records) {
        this.survey = survey;
        this.visits = visits;
        this.detection = detection;
        this.records = records;
        hazards = new double[visits.occasions().size()];
        caughtAt = new Visit[hazards.length];
        captures = new Sighting[hazards.length];
    }

    String name() {
        return survey;
    }

    Detection detection() {
        return detection;
    }

    @Override
    public Role role() {
        return Role.RECORD;
    }

    @Override
    public List<Input> inputs() {
        return List.of(detection);
    }

    @Override
    public List<Visit> visits() {
        return visits.all();
    }

    @Override
    public double logDensity(Life life, int t) {
        if (!gather(life, t)) {
            return records.occasions(t).length == 0 ? 0 : -detection.hazard(life, t);
        }
        detection.hazardByOccasion(life, t, hazards);
        double sum = 0;
        double product = 1;
        double free = 1;
        int count = 0;
        for (int k : records.occasions(t)) {
            Sighting capture = captures[k];
            if (capture == null) {
                sum -= free * hazards[k];
                free = 1;
                continue;
            }
            Visit visit = Objects.requireNonNull(capture.visit());
            caughtAt[count++] = visit;
            product *= visit.effort() * free * caughtPerHazard(free * hazards[k]);
            if (product < 1e-100 || product > 1e100) {
                sum += Math.log(product);
                product = 1;
            }
            if (capture.kind() == Sighting.Kind.REMOVED) {
                break;
            }
            free = 1 - records.released(capture);
        }
        return sum + detection.logHazards(life, caughtAt, count) + Math.log(product);
    }

    @Override
    public boolean isGridded() {
        return detection.onGrid().isPresent();
    }

    /** Takes the probability of no capture, and corrects it on each occasion that the animal was caught or held. */
    @Override
    public void addLogDensity(Life life, int t, NodeGrid grid, double[] logs) {
        Detection.OnGrid hazard = detection.onGrid().orElseThrow();
        hazard.addHazard(life, t, -1, grid, logs);
        if (!gather(life, t)) {
            return;
        }
        int n = grid.size();

        double constant = 0;
        double free = 1;
        boolean removed = false;
        for (int k : records.occasions(t)) {
            Sighting capture = captures[k];
            if (free < 1) {
                hazard.addHazard(life, t, k, 1 - free, grid, logs);
            }
            if (capture != null) {
                Visit visit = Objects.requireNonNull(capture.visit());
                hazard.addLogOddsPerHazard(life, t, k, free, grid, logs);
                hazard.addLogHazard(life, visit, grid, logs);
                constant += Math.log(visit.effort() * free);
                removed = capture.kind() == Sighting.Kind.REMOVED;
            }
            free = removed ? 0 : capture == null ? 1 : 1 - records.released(capture);
        }
        for (int k = 0; constant != 0 && k < n; k++) {
            logs[k] += constant;
        }
    }

    /** Returns (1 - exp(-H)) / H. Before Java 21, {@code expm1} takes several times as long. */
    private static double caughtPerHazard(double hazard) {
        return hazard < FAINT
                ? 1 - hazard * (0.5 - hazard * (1.0 / 6 - hazard / 24))
                : (1 - Math.exp(-hazard)) / hazard;
    }

    /** Lays out the life's captures of session {@code t} by occasion; returns whether there are any. */
    private boolean gather(Life life, int t) {
        List<Sighting> sightings = life.animal().sightings();
        boolean any = false;
        for (int i = 0; i < sightings.size(); i++) {
            Sighting sighting = sightings.get(i);
            Visit visit = sighting.visit();
            if (visit != null && sighting.session() == t && survey.equals(sighting.survey())) {
                if (!any) {
                    Arrays.fill(captures, null);
                    any = true;
                }
                captures[visit.occasion()] = sighting;
            }
        }
        return any;
    }

    @Override
    public void guide(Life life, int t, Guide guide) {
        if (gather(life, t)) {
            double spread = detection.spread(life, t);
            for (Sighting capture : captures) {
                if (capture != null) {
                    guide.pull(capture.x(), capture.y(), 1 / (SCATTER * spread * spread));
                }
            }
        }
    }

    @Override
    public void draw(Life life, int t, RandomGenerator random) {
        boolean stale = true;
        for (int k : records.occasions(t)) {
            if (stale) {
                detection.hazardByOccasion(life, t, hazards);
            }
            // A capture may change the hazards of later occasions, through a behavioural response.
            stale = random.nextExponential() < hazards[k];
            if (stale) {
                life.animal().add(Sighting.at(drawTrap(life, t, k, random), 1, false, null));
            }
        }
    }

    /** Draws a trap in proportion to its hazard, in one pass. */
    private Visit drawTrap(Life life, int t, int occasion, RandomGenerator random) {
        expose(life, t);
        Set<String> known = life.animal().sightings().stream()
                .map(Sighting::visit)
                .filter(Objects::nonNull)
                .map(Visit::detector)
                .collect(Collectors.toSet());
        Visit chosen = null;
        double total = 0;
        for (Visit visit : visitsByOccasion.computeIfAbsent(t, this::groupByOccasion)[occasion]) {
            // The exposure leaves out a response to the very traps that have caught the animal.
            double hazard = visit.effort()
                    * (known.contains(visit.detector())
                            ? Math.exp(detection.logHazard(life, visit))
                            : bySite[detection.site(visit)]);
            total += hazard;
            if (chosen == null || (hazard > 0 && random.nextDouble() * total < hazard)) {
                chosen = visit;
            }
        }
        return Objects.requireNonNull(chosen);
    }

    private void expose(Life life, int t) {
        bySite = bySite.length < detection.sites(t) ? new double[detection.sites(t)] : bySite;
        Arrays.fill(bySite, 0);
        Detection.Exposure exposure = detection.exposure(life, t);
        for (int run = 0, from = 0; run < exposure.runs(); from += exposure.length(run++)) {
            System.arraycopy(exposure.hazards(), from, bySite, exposure.site(run), exposure.length(run));
        }
    }

    private Visit[][] groupByOccasion(int t) {
        Visit[][] grouped = new Visit[hazards.length][0];
        visits.in(t).stream()
                .collect(Collectors.groupingBy(Visit::occasion))
                .forEach((k, some) -> grouped[k] = some.toArray(new Visit[0]));
        return grouped;
    }
}
