package scr.core.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.api.model.Factor;
import scr.api.model.LatentFactor;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Observation;
import scr.api.model.Population;
import scr.api.model.Role;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Survival;
import scr.support.model.InputGraph;
import scr.support.stats.PoissonCounts;

/** Runs a model forward: parameters, then lives and their records session by session. */
public final class ForwardSimulator {
    private static final int MOST_TRIES = 1_000_000;

    private static final int MOST_STARTERS_EACH = 20;

    private final Model model;
    private final LifeSlots lifeSlots;
    private final Population population;
    private final CouplingSet sums;
    private final RandomGenerator random;

    /** Creates a simulator for a fully composed model. */
    public ForwardSimulator(Model model, RandomGenerator random) {
        this(model, new CouplingSet(model.factors(), new InputGraph()), random);
    }

    ForwardSimulator(Model model, CouplingSet sums, RandomGenerator random) {
        this.model = model;
        this.sums = sums;
        this.random = random;
        lifeSlots = model.lives();
        population = model.population();
    }

    /** Draws every parameter from its prior, and then the latent effects. */
    public void drawFromPrior() {
        drawParameters(variable -> Objects.requireNonNull(variable.prior()).draw(random));
    }

    /**
     * Sets each free parameter to a value on its link scale, and draws the latent effects. All is done again while the
     * values break a constraint.
     */
    public void drawParameters(ToDoubleFunction<Variable> values) {
        for (int k = 0; k < 1000; k++) {
            for (Variable variable : model.variables()) {
                if (variable.prior() != null) {
                    variable.set(values.applyAsDouble(variable));
                }
            }
            if (drawLatents()) {
                return;
            }
        }
        throw InputException.at(
                Location.of("the model file"),
                "The parameters' values, or their priors, break a constraint between them.",
                "Check that a value that must lie below another does so.");
    }

    private boolean drawLatents() {
        for (Factor factor : model.factors()) {
            if (factor instanceof LatentFactor latent) {
                double[] values = latent.draw(random);
                for (int k = 0; k < values.length; k++) {
                    ((Variable) latent.latents().get(k)).set(values[k]);
                }
                if (latent.logDensity() == Double.NEGATIVE_INFINITY) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Draws lives and records at the current parameters, in a model composed for simulation. */
    public Simulation simulate() {
        if (population.isUnbounded()) {
            lifeSlots.unseenSlots().reset(0);
        }
        for (LifeState life : lifeSlots.states()) {
            life.blank(name(life));
        }
        populate(0, true, true);
        return finish(List.of(lifeSlots.states()));
    }

    /** Returns the files of a simulated data set, by their keys' dotted paths. */
    public Map<String, Table> tables(Simulation simulation) {
        Map<String, Table> tables = new LinkedHashMap<>();
        model.writers().forEach((key, writer) -> tables.put(key, writer.apply(simulation)));
        return tables;
    }

    /** Draws new records for the lives of a fitted model as they stand, and leaves those as they are. */
    public Simulation replicate() {
        sums.rebuild();
        List<LifeState> copies = new ArrayList<>();
        for (LifeState life : lifeSlots.states()) {
            if (life.entry() != Life.NEVER) {
                copies.add(replicate(life));
            }
        }
        return finish(copies);
    }

    private LifeState replicate(LifeState life) {
        LifeState copy = lifeSlots.probe();
        copy.copy(life);
        String id = life.animal().isSeen() ? life.animal().id() : "unseen " + life.slot();
        int tries = 0;
        do {
            copy.blank(id);
            record(copy, copy.entry());
        } while (population.isConditional() && !copy.animal().isSeen() && ++tries < MOST_TRIES);
        if (copy.lastCentre() > life.lastCentre()) {
            population.movement().draw(copy, copy.lastCentre(), random);
        }
        for (int t = copy.entry() + 1; t <= copy.lastCentre(); t++) {
            record(copy, t);
        }
        return copy;
    }

    /** Draws the unseen lives of a chain's start, whatever their chance of going unseen. */
    void startUnseen(boolean mortal) {
        if (population.isUnbounded()) {
            lifeSlots.unseenSlots().reset(0);
        }
        populate(lifeSlots.seen(), mortal, false);
    }

    private String name(LifeState life) {
        int digits = population.isUnbounded()
                ? 1
                : Integer.toString(lifeSlots.size()).length();
        return String.format(Locale.ROOT, "a%0" + digits + "d", life.slot() + 1);
    }

    private void populate(int firstSlot, boolean mortal, boolean observed) {
        boolean unbounded = population.isUnbounded();
        for (LifeState life : from(firstSlot)) {
            life.setSpan(Life.NEVER, -1, 0);
            model.drawTraits(life, random);
        }
        recount();
        for (int t = 0; t < model.sessions().count(); t++) {
            int firstNew = lifeSlots.size();
            if (unbounded) {
                addEntrants(t, observed);
            }
            List<LifeState> lives = from(firstSlot);
            int[] fates = new int[lifeSlots.size()];
            boolean[] enters = new boolean[lifeSlots.size()];
            // Every fate is decided before any is applied: each depends on the session before.
            for (LifeState life : lives) {
                boolean open = t >= life.opens() && t <= life.closes();
                enters[life.slot()] = unbounded
                        ? life.slot() >= firstNew
                        : open && life.entry() == Life.NEVER && random.nextDouble() < population.entry(life, t);
                boolean atRisk = mortal && open && life.isAlive(t - 1);
                fates[life.slot()] =
                        atRisk ? population.survival().orElseThrow().draw(life, t - 1, random) : Survival.SURVIVES;
            }
            for (LifeState life : lives) {
                if (t >= life.opens() && t <= life.closes()) {
                    advance(life, t, enters[life.slot()], fates[life.slot()]);
                }
            }
            recount();
            if (observed) {
                observe(lives, t);
            }
        }
        if (unbounded && lifeSlots.unseenSlots().compact()) {
            recount();
        }
    }

    private List<LifeState> from(int firstSlot) {
        return List.of(lifeSlots.states()).subList(firstSlot, lifeSlots.size());
    }

    /** Adds a slot for each animal that enters an unbounded population in session {@code t}. */
    private void addEntrants(int t, boolean observed) {
        // A chain's start need only be possible, and its parameters may be far off.
        int most = observed
                ? Lives.MOST + 1
                : MOST_STARTERS_EACH
                        * (lifeSlots.seen() + 10)
                        / model.sessions().count();
        double mean = population.expectedEntries(lifeSlots.probe(), t);
        int count = population.exactEntries(t).orElseGet(() -> PoissonCounts.draw(mean, most, random));
        int first = lifeSlots.size();
        lifeSlots.unseenSlots().add(count);
        for (LifeState life : from(first)) {
            lifeSlots.unseenSlots().open(life, t);
            model.drawTraits(life, random);
            if (observed) {
                life.blank(name(life));
            }
        }
        recount();
    }

    private void recount() {
        lifeSlots.recount();
        sums.rebuild();
    }

    private void advance(LifeState life, int t, boolean enters, int fate) {
        boolean waited = life.hasCentre(t - 1) && life.entry() == Life.NEVER;
        if (enters) {
            life.setSpan(t, t, 0);
        } else if (life.isAlive(t - 1)) {
            life.setSpan(life.entry(), fate == Survival.SURVIVES ? t : t - 1, Math.max(fate, 0));
        }
        for (int u = enters && !waited ? life.firstCentre() : t; u <= t && life.hasCentre(u); u++) {
            if (!population.movement().draw(life, u, random)) {
                life.setSpan(Life.NEVER, -1, 0);
                return;
            }
        }
    }

    private void observe(List<LifeState> lives, int t) {
        for (LifeState life : lives) {
            record(life, t);
            if (population.isConditional() && t == life.opens()) {
                for (int k = 0; !life.animal().isSeen(); k++) {
                    if (k == MOST_TRIES) {
                        throw InputException.at(
                                Location.of("the model file"),
                                "No animal can be caught in session "
                                        + model.sessions().label(t) + ".",
                                "Release none in that session, or raise its detection.");
                    }
                    // The traits stay: the likelihood conditions on a capture given them.
                    population.movement().draw(life, t, random);
                    record(life, t);
                }
            }
        }
        if (population.isConditional()) {
            recount();
        }
    }

    private void record(LifeState life, int t) {
        for (Observation survey : model.surveys().values()) {
            if (survey instanceof LifeFactor factor
                    && t >= life.firstTerm(factor.role())
                    && t <= life.lastTerm(factor.role())
                    && (factor.role() != Role.RECOVERY || life.last() == t - 1)) {
                survey.draw(life, t, random);
            }
        }
    }

    private Simulation finish(List<LifeState> lives) {
        Map<String, List<Sighting>> unmarked = new HashMap<>();
        model.surveys().forEach((name, survey) -> unmarked.put(name, survey.drawUnmarked(random)));
        List<Life> seen = lives.stream()
                .filter(life -> life.animal().isSeen())
                .map(Life.class::cast)
                .toList();
        return new Drawn(seen, unmarked);
    }

    private record Drawn(List<Life> seen, Map<String, List<Sighting>> bySurvey) implements Simulation {
        @Override
        public List<Sighting> unmarked(String survey) {
            return bySurvey.getOrDefault(survey, List.of());
        }
    }
}
