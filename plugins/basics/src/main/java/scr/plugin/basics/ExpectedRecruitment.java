package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Populations;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Recruitment;
import scr.api.model.Scope;
import scr.api.model.Sessions;
import scr.api.model.Survival;
import scr.support.model.PoissonPerCapita;

/**
 * Recruits are Poisson with mean gamma x interval x the expected abundance of the session before, so animals stay
 * independent.
 */
final class ExpectedRecruitment extends PoissonEntries implements Recruitment {
    private static final String MEANING = "recruits per animal and unit of time";
    private static final double TYPICAL_PER_STEP = 0.25;

    private final Context context;
    private final Predictor gamma;
    private final ExpectedAbundance means;

    private ExpectedRecruitment(Context context, Predictor gamma, ExpectedAbundance means) {
        super(context, 1, context.sessions().count(), means, t -> Math.log(means.recruits(t)));
        this.context = context;
        this.gamma = gamma;
        this.means = means;
    }

    /**
     * Creates it. Where expected abundance has no closed form, its expectation given the session before stands in,
     * which is realised abundance.
     */
    static Recruitment create(Context context, PoissonDensity density, Survival survival) {
        Sessions sessions = context.sessions();
        double interval = IntStream.range(0, sessions.count() - 1)
                .mapToDouble(sessions::interval)
                .average()
                .orElse(1);
        Predictor gamma =
                context.predictor(Rate.positive("gamma", MEANING, TYPICAL_PER_STEP / interval, 1), Scope.STEPS);
        Optional<ExpectedAbundance> means = ExpectedAbundance.of(context, density, survival, gamma);
        context.describe(
                "Recruits are Poisson with mean gamma x interval x "
                        + (means.isPresent()
                                ? "the expected abundance of the session before."
                                : "the realised abundance of the session before: with these covariates of survival or gamma, its expectation has no closed form."));
        return means.isPresent()
                ? new ExpectedRecruitment(context, gamma, means.get())
                : new PoissonPerCapita(context, gamma, Life::isAlive);
    }

    ExpectedAbundance means() {
        return means;
    }

    /** Returns 0: among unlimited animals, no given one enters. */
    @Override
    public double probability(Life life, int t) {
        return 0;
    }

    @Override
    public boolean dependsOnPlace() {
        return false;
    }

    /** A forecast follows the animals that there are, so that a population which has died out stays so. */
    @Override
    public OptionalDouble expectedRecruits(Life recruit, int t) {
        return OptionalDouble.of(gamma.value(recruit, t - 1)
                * context.sessions().interval(t - 1)
                * context.lives().alive(t - 1));
    }

    /** The extension {@code expected}. */
    static final class Kind implements Recruitment.Type {
        static final String NAME = "expected";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "Without M: recruits are Poisson with mean gamma x interval x the expected abundance of the session before.";
        }

        @Override
        public List<Key> keys() {
            return List.of(Key.formula("gamma", "The " + MEANING + " (log link)."), Populations.SETTLE);
        }

        @Override
        public Recruitment create(Context context) {
            throw context.settings()
                    .error(
                            "type",
                            "'expected' recruitment belongs to a population without M.",
                            "Write type = \"open-poisson\" under [population], or choose another recruitment.");
        }

        @Override
        public Recruitment createUnbounded(Context context) {
            throw context.settings()
                    .error(
                            "type",
                            "'expected' recruitment needs the expected abundance of an 'open-poisson' population.",
                            "Choose another recruitment.");
        }
    }
}
