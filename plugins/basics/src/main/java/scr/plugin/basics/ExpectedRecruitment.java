package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Populations;
import scr.api.model.Predictor;
import scr.api.model.Recruitment;
import scr.api.model.Survival;
import scr.support.model.PoissonPerCapita;

/**
 * Recruits are Poisson with mean gamma x interval x the expected abundance of the session before, so animals stay
 * independent.
 */
final class ExpectedRecruitment extends PoissonEntries implements Recruitment {
    private static final String MEANING = "recruits per animal and unit of time";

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
     * Creates it. Where expected abundance is no function of the parameters alone, its expectation given the session
     * before stands in, which is realised abundance.
     */
    static Recruitment create(Context context, PoissonDensity density, Survival survival, Movement movement) {
        Predictor gamma = PoissonPerCapita.gamma(context, MEANING);
        Optional<CohortSurvival> cohorts = Set.of(Axis.SESSION).containsAll(gamma.axes())
                ? CohortSurvival.of(context, survival, movement)
                : Optional.empty();
        if (cohorts.isEmpty()) {
            context.describe(
                    "Recruits are Poisson with mean gamma x interval x the realised abundance of the session before: under this survival and recruitment, the parameters alone do not give its expectation.");
            return new PoissonPerCapita(context, gamma, Life::isAlive);
        }
        context.describe(
                "Recruits are Poisson with mean gamma x interval x the expected abundance of the session before.");
        return new ExpectedRecruitment(
                context, gamma, new ExpectedAbundance(context.sessions(), density, cohorts.get(), gamma));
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
