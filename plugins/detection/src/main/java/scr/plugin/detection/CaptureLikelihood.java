package scr.plugin.detection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Animal;
import scr.api.model.Context;
import scr.api.model.Effect;
import scr.api.model.Guide;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.NodeGrid;
import scr.api.model.Observation;
import scr.api.model.Role;
import scr.api.model.Separable;
import scr.api.model.Sighting;
import scr.api.model.Visit;

/**
 * The likelihood of an animal's captures in a session: the probability of missing it everywhere within reach, times
 * the odds of each capture against a miss, however far away that capture lies.
 */
final class CaptureLikelihood implements Observation, LifeFactor.Gridded, LifeFactor.QuickTotal, Separable {
    private final Encounter encounter;
    private final LocalDetection detection;
    private final Design design;
    private final Lives lives;

    private final int sessions;
    private final CaptureSimulator simulator;

    private @Nullable MergedCaptures[] captures = {};
    private int[] removedOn = {};
    private double[] logShapes = {};
    private double[] baselines = {};
    private boolean isSplit;
    private double constant;
    private @Nullable SiteLikelihood split;

    CaptureLikelihood(Context context, Encounter encounter, LocalDetection detection) {
        this.encounter = encounter;
        this.detection = detection;
        design = detection.design();
        lives = context.lives();

        sessions = context.sessions().count();
        simulator = new CaptureSimulator(encounter, detection);
    }

    void start() {
        captures = new MergedCaptures[lives.seen() * sessions];
        removedOn = new int[lives.seen()];
        int most = 0;
        for (int slot = 0; slot < lives.seen(); slot++) {
            Animal animal = lives.get(slot).animal();
            Map<Integer, List<Sighting>> bySession = animal.sightings().stream()
                    .filter(sighting -> sighting.survey().equals(design.survey()))
                    .collect(Collectors.groupingBy(Sighting::session));
            for (Map.Entry<Integer, List<Sighting>> each : bySession.entrySet()) {
                captures[slot * sessions + each.getKey()] = new MergedCaptures(each.getValue(), encounter, detection);
                most = Math.max(most, each.getValue().size());
            }
            Sighting end = animal.end();
            Visit removal = end == null ? null : end.visit();
            removedOn[slot] = removal != null && removal.survey().equals(design.survey()) ? removal.occasion() : -1;
        }
        logShapes = new double[most];
        baselines = new double[most];
        isSplit = detection.hasEvenSites() && IntStream.of(removedOn).allMatch(occasion -> occasion < 0);
        constant = Stream.of(captures)
                .filter(Objects::nonNull)
                .mapToDouble(MergedCaptures::constant)
                .sum();
        split = null;
    }

    @Override
    public List<Input> inputs() {
        return List.of(detection);
    }

    @Override
    public Role role() {
        return Role.RECORD;
    }

    @Override
    public List<Visit> visits() {
        return design.all();
    }

    private @Nullable MergedCaptures captures(Life life, int t) {
        int slot = life.slot();
        return slot >= 0 && slot < removedOn.length ? captures[slot * sessions + t] : null;
    }

    @Override
    public double logDensity(Life life, int t) {
        MergedCaptures caught = captures(life, t);
        boolean cutShort = caught != null && removedOn[life.slot()] >= 0 && t == life.closes();
        double hazard = cutShort ? detection.hazardUpTo(life, t, removedOn[life.slot()]) : detection.hazard(life, t);
        return caught == null ? -hazard : logOdds(life, t, caught) - hazard;
    }

    @Override
    public boolean isGridded() {
        return detection.onGrid().isPresent();
    }

    @Override
    public void addLogDensity(Life life, int t, NodeGrid grid, double[] logs) {
        GridDetection hazards = detection.grids();
        MergedCaptures caught = captures(life, t);
        if (caught != null && removedOn[life.slot()] >= 0 && t == life.closes()) {
            for (int occasion = 0; occasion <= removedOn[life.slot()]; occasion++) {
                hazards.addHazard(life, t, occasion, -1, grid, logs);
            }
        } else {
            hazards.addHazard(life, t, -1, grid, logs);
        }
        if (caught != null) {
            for (int k = 0; k < caught.size(); k++) {
                double trial = encounter == Encounter.COUNT ? DetectorTables.LOG_HAZARD : caught.trial(k);
                hazards.addAtVisit(life, caught.visits()[k], trial, caught.count(k), grid, logs);
            }
            for (int k = 0; caught.constant() != 0 && k < grid.size(); k++) {
                logs[k] += caught.constant();
            }
        }
    }

    private double logOdds(Life life, int t, MergedCaptures caught) {
        detection.shapesAt(life, t, caught, logShapes);
        detection.baselinesAt(life, caught, baselines);
        double sum = caught.constant();
        double product = 1;
        for (int k = 0; k < caught.size(); k++) {
            int count = caught.count(k);
            double odds = oddsOverShape(k, caught.trial(k));
            sum += count * logShapes[k];
            // Most counts are small, and then one log serves them all.
            if (count <= 4 && odds > 1e-12 && odds < 1e12 && product > 1e-250 && product < 1e250) {
                for (int factor = 0; factor < count; factor++) {
                    product *= odds;
                }
            } else {
                sum += count * logOddsOverShape(k, caught.trial(k), odds);
            }
        }
        return sum + Math.log(product);
    }

    /** Returns the odds of one detection divided by g, which stays clear of 0 however far away the detector is. */
    private double oddsOverShape(int k, double trial) {
        if (encounter == Encounter.COUNT) {
            return baselines[k];
        }
        double g = Math.exp(logShapes[k]);
        if (trial == 1 && !detection.isRate()) {
            return baselines[k] / Math.max(1 - baselines[k] * g, 1 - Arithmetic.NEARLY_ONE);
        }
        return g < 1e-200 ? trial * baselines[k] : Math.expm1(trial * detection.toHazard(baselines[k] * g)) / g;
    }

    private double logOddsOverShape(int k, double trial, double odds) {
        if (odds < Double.POSITIVE_INFINITY) {
            return Math.log(odds);
        }
        // Detection is all but certain, and the odds are exp(hazard).
        return trial * detection.toHazard(baselines[k] * Math.exp(logShapes[k])) - logShapes[k];
    }

    @Override
    public void guide(Life life, int t, Guide guide) {
        MergedCaptures caught = captures(life, t);
        if (caught != null) {
            caught.guide(detection.spread(life, t), guide);
        }
    }

    @Override
    public void draw(Life life, int t, RandomGenerator random) {
        simulator.draw(life, t, random);
    }

    @Override
    public boolean addByLevel(Effect effect, double[] byLevel) {
        return isSplit && split().addByLevel(effect, byLevel);
    }

    @Override
    public double quickTotal() {
        return isSplit ? constant + split().quickTotal() : Double.NaN;
    }

    /** Returns it split by site, unless an animal's record changes the hazard of some sites. */
    Optional<SiteLikelihood> bySite() {
        return isSplit ? Optional.of(split()) : Optional.empty();
    }

    private SiteLikelihood split() {
        if (split == null) {
            CaptureOdds[] odds = new CaptureOdds[sessions];
            Arrays.setAll(odds, this::odds);
            split = new SiteLikelihood(detection, lives, odds);
        }
        return split;
    }

    private CaptureOdds odds(int t) {
        List<Life> caught = IntStream.range(0, lives.seen())
                .mapToObj(lives::get)
                .filter(life -> captures(life, t) != null)
                .toList();
        return new CaptureOdds(
                detection,
                encounter,
                t,
                caught,
                caught.stream()
                        .map(life -> Objects.requireNonNull(captures(life, t)))
                        .toList());
    }

    Baseline baseline() {
        return detection.bound().baseline();
    }
}
