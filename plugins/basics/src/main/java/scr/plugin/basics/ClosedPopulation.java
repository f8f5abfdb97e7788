package scr.plugin.basics;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.model.Animal;
import scr.api.model.Context;
import scr.api.model.Individuals;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Population;
import scr.api.model.Populations;
import scr.api.model.Predictor;
import scr.api.model.Recruitment;
import scr.api.model.Scope;
import scr.api.model.Sessions;
import scr.api.model.Settings;
import scr.api.model.Survival;

/** Nobody enters, dies or moves. Each session is a population of its own, with its own M. */
final class ClosedPopulation implements Population {
    private final Context context;
    private final Sessions sessions;
    private final Augmentation augmentation;
    private final Movement movement;
    private final InitialInclusion presence;

    private ClosedPopulation(Context context) {
        this.context = context;
        sessions = context.sessions();
        refuseDynamics(context.modelFile(), "open");
        augmentation = new Augmentation(context, sessions.count());
        context.findService(Individuals.class).ifPresent(individuals -> individuals.read(context));
        context.describe(
                sessions.count() == 1
                        ? "The population is closed: each of M individuals is present with probability psi."
                        : "Each session is a closed population of its own: each of its M individuals is present"
                                + " with probability psi.");
        Populations pieces = context.service(Populations.class);
        pieces.reportAbundance(context);
        presence = context.settings().has("psi") ? presenceByFormula() : presenceBySession();
        Intensity intensity = pieces.intensity(context);
        movement = new StaticMovement(intensity);
        context.add(presence);
        context.add(movement);
        Abundance abundance = new Abundance(context);
        abundance.reportExpected(sessions.count(), presence::expected);
        if (intensity.isUniform()
                || intensity.inputs().stream().allMatch(each -> each.inputs().isEmpty())) {
            context.check(this::pointToPoisson);
        } else {
            abundance.mapExpectedDensity(
                    intensity, sessions.count(), t -> context.lives().alive(t));
        }
    }

    /** The formula's own error says that such a covariate would cancel. This one says what to do instead. */
    private void pointToPoisson() {
        Settings settings = context.settings();
        Set<String> bySession = new HashSet<>(sessions.covariates().keySet());
        bySession.add("session");
        if (settings.has("density")
                && Stream.of(settings.text("density").split("[^\\p{L}\\p{N}_.]+"))
                        .anyMatch(bySession::contains)) {
            throw settings.error(
                    "density",
                    "A 'closed' population has its own abundance in each session, and its 'density' says only where the animals are.",
                    "To model density by session, write type = \"closed-poisson\" under [population].");
        }
    }

    /** Refuses the tables of an open population, and names the type that takes them. */
    static void refuseDynamics(Settings file, String openType) {
        for (String table : List.of("movement", "recruitment", "survival")) {
            if (file.has(table)) {
                throw file.error(
                        table,
                        "A closed population has no [" + table + "].",
                        "Write type = \"" + openType + "\" under [population], or remove this table.");
            }
        }
    }

    private InitialInclusion presenceBySession() {
        Parameter[] psi = new Parameter[sessions.count()];
        Arrays.setAll(psi, t -> context.parameter(InitialInclusion.PSI.named(sessions.indexed("psi", t))));
        return new InitialInclusion(context, psi.length, List.of(psi), t -> psi[t].value());
    }

    private InitialInclusion presenceByFormula() {
        if (sessions.count() > 1 && !context.settings().has("augment")) {
            throw context.settings()
                    .error(
                            "psi",
                            "A formula for 'psi' ties the sessions' shares of M together, so M is part of the model.",
                            "Add 'augment' to [population], or remove 'psi' to let each session have its own.");
        }
        Predictor psi = context.predictor(InitialInclusion.PSI, Scope.SESSIONS);
        Point point = new Point();
        return new InitialInclusion(context, sessions.count(), List.of(psi), t -> psi.value(point.atCell(0, t)));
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
        return Optional.empty();
    }

    @Override
    public double entry(Life life, int t) {
        return t == life.opens() ? presence.probability(life) : 0;
    }

    @Override
    public boolean separatesSessions() {
        return true;
    }

    @Override
    public void enrol(Roster roster) {
        int[] seen = new int[sessions.count()];
        for (Animal animal : roster.seen()) {
            int t = animal.firstAlive();
            roster.add(animal, t, t);
            seen[t]++;
        }
        for (int t = 0; t < seen.length; t++) {
            int size = augmentation.size(t, sessions.indexed("N", t), seen[t], presence.exact(t));
            presence.setSize(t, size);
            roster.addUnseen(size - seen[t], t, t);
        }
    }

    /** The extension {@code closed}. */
    static final class Kind implements Population.Type {
        @Override
        public String name() {
            return "closed";
        }

        @Override
        public String summary() {
            return "Each of M individuals is present with probability psi; sessions are separate populations.";
        }

        @Override
        public List<Key> keys() {
            Key psi = Key.formula("psi", "The share of M present, by session covariates; free by session if left out.");
            return PopulationPieces.keys(Augmentation.KEY, psi);
        }

        @Override
        public List<String> citations() {
            return List.of("Royle, J. A. and Young, K. V. (2008). A hierarchical model for spatial capture-recapture"
                    + " data. Ecology 89, 2281-2289.");
        }

        @Override
        public Population create(Context context) {
            return new ClosedPopulation(context);
        }

        @Override
        public boolean isDefault() {
            return true;
        }
    }
}
