package scr.core.engine;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Animal;
import scr.api.model.Factor;
import scr.api.model.Guide;
import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.api.model.Role;
import scr.api.model.Sighting;
import scr.api.result.ModelState;

/** Finds a chain's first state: dispersed, and of positive density. */
final class InitialStateFinder {
    private static final int ATTEMPTS = 200;
    private static final int PRIOR_DRAWS = 30;
    private static final double DISPERSION = 0.6;

    private final Model model;
    private final Posterior posterior;
    private final RandomGenerator random;

    InitialStateFinder(Model model, Posterior posterior, RandomGenerator random) {
        this.model = model;
        this.posterior = posterior;
        this.random = random;
    }

    void start() {
        ForwardSimulator simulator = new ForwardSimulator(model, posterior.sums(), random);
        Optional<Factor> obstacle = Optional.empty();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            // Too many animals at the start can use up M, a state that per-capita recruitment is slow to leave.
            boolean mortal = attempt % 4 < 2;
            boolean widely = attempt >= ATTEMPTS / 2;
            simulator.drawParameters(variable -> widely ? drawPrior(variable) : disperse(variable));
            for (int slot = 0; slot < model.lives().seen(); slot++) {
                // Alive throughout is possible under any recruitment and survival, but further from the truth.
                place(model.lives().get(slot), attempt % 4 == 3, mortal);
            }
            simulator.startUnseen(mortal);
            posterior.refresh();
            hideDeaths();
            obstacle = posterior.impossible();
            if (obstacle.isEmpty()) {
                return;
            }
        }
        throw InputException.at(
                Location.of("the model file"),
                "The data are impossible under this model at each of " + ATTEMPTS + " starting points ("
                        + obstacle.map(factor -> factor.getClass().getSimpleName())
                                .orElse("") + " rules them out).",
                "Look for a fixed value or a narrow prior that the records contradict, a record outside the habitat,"
                        + " or an 'augment' that is too small.");
    }

    /** Gives each unrecorded death a cause under which no carcass need have been found. */
    private void hideDeaths() {
        int causes = model.population().survival().map(s -> s.causes().size()).orElse(0);
        for (LifeState life : model.lives().states()) {
            for (int cause = 0; cause < causes && life.dies() && life.animal().end() == null; cause++) {
                if (posterior.logDensity(Role.RECOVERY, life) == Double.NEGATIVE_INFINITY) {
                    life.setSpan(life.entry(), life.last(), cause);
                }
            }
        }
        posterior.refresh();
    }

    private double drawPrior(Variable variable) {
        return Objects.requireNonNull(variable.prior()).draw(random);
    }

    /** Returns a value near the typical one, unless the prior puts its mass elsewhere. */
    private double disperse(Variable variable) {
        double near = variable.typical() + DISPERSION * variable.unit() * (2 * random.nextDouble() - 1);
        boolean below = false;
        boolean above = false;
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < PRIOR_DRAWS; k++) {
            double draw = drawPrior(variable);
            below |= draw < near;
            above |= draw > near;
            nearest = Math.abs(draw - near) < Math.abs(nearest - near) ? draw : nearest;
        }
        // A flat prior on a wide range makes a small value unlikely to be drawn, though not implausible.
        Prior prior = Objects.requireNonNull(variable.prior());
        return (below && above) || prior.logDensity(near) > prior.logDensity(nearest) - 5 ? near : nearest;
    }

    private void place(LifeState life, boolean early, boolean mortal) {
        Animal animal = life.animal();
        Sighting end = animal.end();
        int entry = early ? life.opens() : animal.firstAlive();
        life.setSpan(entry, end == null && !mortal ? life.closes() : animal.lastAlive(), end == null ? 0 : end.cause());
        for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
            placeNear(life, t, t, t);
        }
        for (int k = 0; k < model.traits().size(); k++) {
            double known = model.traits().get(k).known(animal);
            life.setTrait(k, Double.isNaN(known) ? model.traits().get(k).draw(life, random) : known);
        }
        int first = life.firstCentre();
        if (life.lastCentre() > first && model.population().movement().spread(life, first + 1) == 0) {
            placeNear(life, first, 0, Life.NEVER);
            for (int t = first + 1; t <= life.lastCentre(); t++) {
                life.setCentre(t, life.x(first), life.y(first));
            }
        }
    }

    /**
     * Puts a centre near the mean place of the sightings closest in time to the sessions {@code from} to {@code to}.
     */
    private void placeNear(LifeState life, int t, int from, int to) {
        Habitat habitat = model.habitat().of(model.sessions().label(t));
        Guide mean = new Guide();
        int closest = Life.NEVER;
        for (Sighting sighting : life.animal().sightings()) {
            int gap = Math.max(0, Math.max(from - sighting.session(), sighting.session() - to));
            if (!Double.isNaN(sighting.x()) && gap <= closest) {
                if (gap < closest) {
                    mean.clear();
                }
                closest = gap;
                mean.pull(sighting.x(), sighting.y(), sighting.count());
            }
        }
        double dx = (random.nextDouble() - 0.5) * habitat.cellWidth();
        double dy = (random.nextDouble() - 0.5) * habitat.cellHeight();
        // The jitter keeps consecutive centres apart: a step of length 0 can have infinite density.
        if (closest != Life.NEVER && habitat.cellAt(mean.x() + dx / 10, mean.y() + dy / 10) >= 0) {
            life.setCentre(t, mean.x() + dx / 10, mean.y() + dy / 10);
            return;
        }
        int cell = closest != Life.NEVER ? habitat.nearestCell(mean.x(), mean.y()) : life.slot() % habitat.cells();
        life.setCentre(t, habitat.x(cell) + dx, habitat.y(cell) + dy);
    }

    /** Sets a model to the state of the one that its data were simulated from. */
    static void copy(ModelState truth, Model model) {
        Map<String, Parameter> values = new HashMap<>();
        truth.parameters().forEach(variable -> values.put(variable.name(), variable));
        for (Variable variable : model.variables()) {
            Parameter source = values.get(variable.name());
            if (source == null) {
                throw new IllegalArgumentException(variable.name() + " is not in the simulated model");
            }
            variable.set(source.linked());
        }
        // Unseen lives are interchangeable among the slots that open in the same session.
        Map<String, ArrayDeque<Life>> sources = new HashMap<>();
        for (int slot = 0; slot < truth.lives().size(); slot++) {
            Life life = truth.lives().get(slot);
            sources.computeIfAbsent(kind(life), key -> new ArrayDeque<>()).add(life);
        }
        LifeSlots lives = model.lives();
        if (lives.isUnbounded()) {
            List<Life> unseen = IntStream.range(0, truth.lives().size())
                    .mapToObj(truth.lives()::get)
                    .filter(life -> !life.animal().isSeen())
                    .toList();
            lives.unseenSlots().reset(unseen.size());
            for (int k = 0; k < unseen.size(); k++) {
                lives.unseenSlots()
                        .open(lives.get(lives.seen() + k), unseen.get(k).opens());
            }
        }
        for (LifeState life : lives.states()) {
            ArrayDeque<Life> alike = sources.get(kind(life));
            if (alike == null || alike.isEmpty()) {
                throw new IllegalArgumentException("the simulated model has other individuals");
            }
            life.become(alike.remove());
        }
    }

    private static String kind(Life life) {
        return life.animal().isSeen() ? "seen " + life.animal().id() : "unseen " + life.opens();
    }
}
