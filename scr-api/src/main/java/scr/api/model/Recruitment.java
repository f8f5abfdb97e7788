package scr.api.model;

import java.util.OptionalDouble;

/**
 * How animals enter after the first session. Its term in the life's opening session is 0.
 *
 * <p>Samplers propose entries from {@link #probability} and cancel it against this factor's terms. So the term must be
 * its logarithm in the session of entry, and that of its complement before.
 *
 * @since 0.1.0
 */
public interface Recruitment extends LifeFactor {
    /** Returns P(enters in {@code t} | has not before), with covariates from {@code t - 1}. */
    double probability(Life life, int t);

    /** Returns whether that depends on the centre, so that those who never enter need centres too. */
    boolean dependsOnPlace();

    /**
     * For forecasts: returns how many would enter in {@code t} on average if those waiting were unlimited and all like
     * this one. It is empty where that has no limit; a forecast then takes the recruits per animal of a past session.
     */
    default OptionalDouble expectedRecruits(Life recruit, int t) {
        return OptionalDouble.empty();
    }

    @Override
    default Role role() {
        return Role.ENTRY;
    }

    /** An extension for {@code [recruitment]}. */
    interface Type extends DemographicTransition {
        /** Creates the recruitment of one chain. */
        Recruitment create(Context context);

        /**
         * Creates the recruitment of an {@link Population#isUnbounded unbounded} population, in which the recruits of a
         * session are Poisson with mean {@link #expectedRecruits}. Its factors are the {@code ENTRY} terms after the
         * first session, and minus the sum of those means.
         *
         * @since 0.2.0
         */
        default Recruitment createUnbounded(Context context) {
            throw context.settings()
                    .error(
                            "type",
                            "'" + name() + "' recruitment draws on M individuals, and this population has no M.",
                            "Remove 'type' to take the population's own recruitment, or choose a population that has an M.");
        }
    }
}
