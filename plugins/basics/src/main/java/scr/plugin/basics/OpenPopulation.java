package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Individuals;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Parameter;
import scr.api.model.Population;
import scr.api.model.Populations;
import scr.api.model.Recruitment;
import scr.api.model.Settings;
import scr.api.model.Survival;

/** M individuals that are alive at the start or may enter later, and then survive and move. */
final class OpenPopulation implements Population {
    private final int lastSession;
    private final Augmentation augmentation;
    private final InitialInclusion presence;
    private final Movement movement;
    private final Recruitment recruitment;
    private final Survival survival;

    private OpenPopulation(Context context) {
        lastSession = lastSession(context, "closed");
        Settings recruits = context.modelFile().table("recruitment");
        if (recruits.has(Populations.SETTLE.name())) {
            throw recruits.error(
                    Populations.SETTLE.name(),
                    "In an 'open' population an animal has its centre before it enters, so 'settle' has no meaning.",
                    "Write type = \"open-poisson\" under [population], or put the covariates in 'gamma'.");
        }
        augmentation = new Augmentation(context, 1);
        context.findService(Individuals.class).ifPresent(individuals -> individuals.read(context));
        context.describe("The population is open: each of M individuals is alive in the first session with"
                + " probability psi, and the others may enter later.");
        Populations pieces = context.service(Populations.class);
        pieces.reportAbundance(context);
        Parameter psi = context.parameter(InitialInclusion.PSI);
        presence = new InitialInclusion(context, 1, List.of(psi), t -> psi.value());
        context.add(presence);
        new Abundance(context).reportExpected(1, presence::expected);
        movement = pieces.movement(context, pieces.intensity(context));
        recruitment = context.create(
                Recruitment.Type.class,
                context.modelFile().table("recruitment"),
                EntryRecruitment.Kind.NAME,
                Recruitment.Type::create);
        survival = pieces.survival(context);
        new Turnover(context, survival.causes()).report();
    }

    /** Returns the index of the last session. A study of one session is refused, and pointed to a closed type. */
    static int lastSession(Context context, String closedType) {
        if (context.sessions().count() == 1) {
            throw context.settings()
                    .error(
                            "type",
                            "An open population needs at least two sessions, and there is one.",
                            "Add a 'session' column or a 'sessions' table, or write type = \"" + closedType + "\".");
        }
        return context.sessions().count() - 1;
    }

    @Override
    public Movement movement() {
        return movement;
    }

    @Override
    public Optional<Recruitment> recruitment() {
        return Optional.of(recruitment);
    }

    @Override
    public Optional<Survival> survival() {
        return Optional.of(survival);
    }

    @Override
    public double entry(Life life, int t) {
        return t == 0 ? presence.probability(life) : recruitment.probability(life, t);
    }

    @Override
    public void enrol(Roster roster) {
        int seen = roster.seen().size();
        roster.seen().forEach(animal -> roster.add(animal, 0, lastSession));
        int size = augmentation.size(0, Turnover.EVER, seen, presence.exact(0));
        presence.setSize(0, size);
        roster.addUnseen(size - seen, 0, lastSession);
    }

    /** The extension {@code open}. */
    static final class Kind implements Population.Type {
        @Override
        public String name() {
            return "open";
        }

        @Override
        public String summary() {
            return "Each of M individuals is alive at first with probability psi; then recruitment, survival and movement.";
        }

        @Override
        public List<Key> keys() {
            return PopulationPieces.keys(Augmentation.KEY);
        }

        @Override
        public List<String> citations() {
            return List.of("Gardner, B., Reppucci, J., Lucherini, M. and Royle, J. A. (2010). Spatially explicit"
                    + " inference for open populations: estimating demographic parameters from camera-trap studies."
                    + " Ecology 91, 3376-3383.");
        }

        @Override
        public Population create(Context context) {
            return new OpenPopulation(context);
        }
    }
}
