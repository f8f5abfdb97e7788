package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Individuals;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Populations;
import scr.api.model.Recruitment;
import scr.api.model.Settings;
import scr.api.model.Survival;

/**
 * The first session's centres are a Poisson process. Animals then survive and move, and a Poisson number of recruits
 * joins them.
 */
final class OpenPoissonPopulation implements Population {
    private final int lastSession;
    private final PoissonDensity density;
    private final Movement movement;
    private final Survival survival;
    private final Recruitment recruitment;

    private OpenPoissonPopulation(Context context) {
        lastSession = OpenPopulation.lastSession(context, ClosedPoissonPopulation.Kind.NAME);
        context.findService(Individuals.class).ifPresent(individuals -> individuals.read(context));
        context.describe(
                "The population is open: the first session's activity centres are a Poisson process with intensity 'density'.");
        Populations pieces = context.service(Populations.class);
        pieces.reportAbundance(context);
        density = new PoissonDensity(context, 1);
        for (Covariate covariate : density.sessionCovariates()) {
            context.check(() -> {
                throw context.settings()
                        .error(
                                "density",
                                "In an open population 'density' gives the abundance of the first session alone, so it cannot change with '"
                                        + covariate.name() + "'.",
                                "Put that covariate in the formula of recruitment or of survival, or write type = \"closed-poisson\".");
            });
        }
        context.add(new PoissonEntries(context, 0, 1, density, density::logAbundance));
        Settings recruits = context.modelFile().table("recruitment");
        movement = pieces.movement(context, SettlementIntensity.of(context, recruits, density.shape()));
        survival = pieces.survival(context);
        recruitment = context.create(
                Recruitment.Type.class,
                recruits,
                ExpectedRecruitment.Kind.NAME,
                (type, own) -> type instanceof ExpectedRecruitment.Kind
                        ? ExpectedRecruitment.create(own, density, survival, movement)
                        : type.createUnbounded(own));
        Abundance abundance = new Abundance(context);
        if (recruitment instanceof ExpectedRecruitment expected) {
            abundance.reportExpected(lastSession + 1, expected.means()::abundance);
        } else {
            abundance.reportExpected(1, density::abundance);
        }
        new Turnover(context, survival.causes()).report();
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
        double later = 0;
        for (int u = t; u <= lastSession; u++) {
            later += expectedEntries(life, u);
        }
        return later > 0 ? expectedEntries(life, t) / later : 0;
    }

    @Override
    public boolean isUnbounded() {
        return true;
    }

    @Override
    public double expectedEntries(Life life, int t) {
        if (t == 0) {
            return density.abundance(0);
        }
        return recruitment instanceof ExpectedRecruitment expected
                ? expected.means().recruits(t)
                : recruitment.expectedRecruits(life, t).orElseThrow();
    }

    @Override
    public OptionalInt exactEntries(int t) {
        return density.exact(t);
    }

    @Override
    public void enrol(Roster roster) {
        roster.seen().forEach(animal -> roster.add(animal, 0, lastSession));
    }

    /** The extension {@code open-poisson}. */
    static final class Kind implements Population.Type {
        static final String NAME = "open-poisson";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "The first session's centres are a Poisson process with intensity exp(density); then recruitment, survival and movement. There is no M.";
        }

        @Override
        public List<Key> keys() {
            return PopulationPieces.keys();
        }

        @Override
        public Population create(Context context) {
            return new OpenPoissonPopulation(context);
        }
    }
}
