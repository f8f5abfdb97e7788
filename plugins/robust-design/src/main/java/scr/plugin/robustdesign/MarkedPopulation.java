package scr.plugin.robustdesign;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Problems;
import scr.api.model.Animal;
import scr.api.model.Context;
import scr.api.model.Crowd;
import scr.api.model.Individuals;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Populations;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.model.Settings;
import scr.api.model.Sighting;
import scr.api.model.Survival;
import scr.support.model.InputGraph;

/** The captured animals. A life opens, and enters, in the session of its first capture. */
final class MarkedPopulation implements Population {
    /** The key of {@code [truth]} that gives the number first caught in each session. */
    private static final String MARKED = "marked";

    private static final int MARKED_BY_DEFAULT = 20;

    private final Context context;
    private final Movement movement;
    private final Survival survival;
    private final int[] simulated;
    private final boolean condition;

    MarkedPopulation(Context context) {
        this.context = context;
        if (context.sessions().count() < 2) {
            throw context.settings()
                    .error(
                            "type",
                            "A first-capture model needs at least two sessions, and there is one.",
                            "Add a 'session' column or a 'sessions' table, or write type = \"closed\".");
        }
        condition = context.settings().flag("condition", true);
        context.service(Individuals.class).read(context);
        context.describe("Each captured animal is followed from the session of its first capture, "
                + (condition ? "given" : "without conditioning on the fact") + " that it was caught then.");
        Populations pieces = context.service(Populations.class);
        Intensity intensity = pieces.intensity(context);
        movement = pieces.movement(context, intensity);
        survival = pieces.survival(context);
        context.add(new Opening());
        if (condition) {
            context.add(new Conditioning(context, intensity));
        }
        simulated = context.isSimulating() ? marked() : new int[0];
        // The inner task runs after those of the crowds themselves.
        context.onStart(() -> context.onStart(this::warnOfCrowds));
        if (!context.isSimulating()) {
            context.onStart(() -> new Emigration(context, movement, survival).report());
        }
    }

    private void warnOfCrowds() {
        InputGraph graph = new InputGraph();
        Stream.of(Role.values())
                .flatMap(role -> context.lives().factors(role).stream())
                .flatMap(factor -> graph.find(factor, Crowd.class).stream())
                .forEach(
                        crowd -> context.warn(
                                crowd.name()
                                        + "() counts only the animals marked so far, since a first-capture model follows no others.",
                                "That number grows with the trapping and not with the population, so its slope and the intercept beside it are biased.",
                                "Write type = \"open-poisson\" or \"open\" under [population], or use an estimate of density as a covariate of the sessions."));
    }

    @Override
    public boolean dividesByFirstCapture() {
        return condition;
    }

    private int[] marked() {
        if (!condition) {
            context.warn(
                    "A model with condition = false describes no way in which data could arise.",
                    "The data are drawn as under condition = true, so that fits to them show its bias.",
                    "Leave out 'condition' to simulate and fit the same model.");
        }
        int sessions = context.sessions().count();
        Settings truth = context.modelFile().table("truth");
        double[] counts = context.truthInstead(MARKED, MARKED);
        if (counts.length == 0 && truth.has(MARKED)) {
            counts = truth.numbers(MARKED);
        } else if (counts.length == 0) {
            counts = new double[] {MARKED_BY_DEFAULT};
            context.warn(
                    "[truth] does not say how many animals are marked.",
                    MARKED_BY_DEFAULT + " are first caught in each session.",
                    "Give 'marked' under [truth]: one number, or one for each session.");
        }
        if ((counts.length != 1 && counts.length != sessions)
                || Arrays.stream(counts).anyMatch(count -> count < 0 || count != (int) count)) {
            throw truth.error(
                    MARKED,
                    "'marked' is " + Arrays.toString(counts) + ", and there are " + sessions + " sessions.",
                    "Give the number of animals first caught in each: one whole number, or one for each session.");
        }
        double[] given = counts;
        return IntStream.range(0, sessions)
                .map(t -> (int) given[given.length == 1 ? 0 : t])
                .toArray();
    }

    @Override
    public Movement movement() {
        return movement;
    }

    @Override
    public Optional<Recruitment> recruitment() {
        return Optional.empty();
    }

    @Override
    public Optional<Survival> survival() {
        return Optional.of(survival);
    }

    @Override
    public double entry(Life life, int t) {
        return t == life.opens() ? 1 : 0;
    }

    @Override
    public boolean isConditional() {
        return true;
    }

    @Override
    public void enrol(Roster roster) {
        int last = context.sessions().count() - 1;
        if (roster.seen().isEmpty() && !context.isSimulating()) {
            throw context.settings()
                    .error("type", "No animal was captured, so there is none to follow.", "Check the captures table.");
        }
        Problems problems = new Problems();
        for (Animal animal : roster.seen()) {
            Sighting first = animal.sightings().get(0);
            if (animal.sightings().stream().allMatch(s -> s.kind() == Sighting.Kind.DEAD)) {
                problems.add(
                        Objects.requireNonNullElse(
                                first.source(), context.settings().location("type")),
                        "Individual '" + animal.id() + "' is known from its carcass alone, and a first-capture "
                                + "model follows only animals that were caught alive.",
                        "Correct the ID, remove the row, or write type = \"open\".");
            }
            roster.add(animal, animal.firstAlive(), last);
        }
        problems.throwIfAny();
        for (int t = 0; t < simulated.length; t++) {
            roster.addUnseen(simulated[t], t, last);
        }
    }

    /** A life enters when it opens, for certain. */
    private static final class Opening implements LifeFactor {
        @Override
        public Role role() {
            return Role.ENTRY;
        }

        @Override
        public List<Input> inputs() {
            return List.of();
        }

        @Override
        public double logDensity(Life life, int t) {
            return life.entry() == life.opens() ? 0 : Double.NEGATIVE_INFINITY;
        }
    }
}
