package scr.support.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Role;
import scr.api.model.Sessions;
import scr.support.stats.Quantiles;

/**
 * Says when hidden differences in detection leave abundance unidentified. The data then allow any number of animals
 * that are all but undetectable, which shows as a long upper tail of N that only the priors or M cut off.
 *
 * @since 0.2.0
 */
public final class HiddenVariation {
    /** The upper limit of N over its median, beyond which the tail counts as long. */
    private static final double LONG_TAIL = 1.6;

    /** How many times as far above the median as the lower limit is below it, on the log scale. */
    private static final double SKEWED = 1.6;

    private static final double UNBOUNDED = 3;

    private HiddenVariation() {}

    /**
     * Has the draws reviewed, if any survey turns out to read a covariate.
     *
     * @param name what the user wrote, such as {@code re(individual)}
     */
    public static void review(Context context, Covariate hidden, String name) {
        context.review(review -> {
            InputGraph graph = new InputGraph();
            if (review.isPilot()
                    || context.population().isConditional()
                    || context.lives().factors(Role.RECORD).stream().noneMatch(survey -> graph.reads(survey, hidden))) {
                return;
            }
            Sessions sessions = context.sessions();
            IntStream.range(0, sessions.count())
                    .mapToObj(t -> sessions.indexed("N", t))
                    .flatMap(quantity -> longTail(quantity, review.draws(quantity)).stream())
                    .findFirst()
                    .ifPresent(
                            tail -> review.warn(
                                    "With " + name + ", the data do not identify abundance: " + tail + ".",
                                    "They cannot tell how many animals are almost never detected, so the upper limit follows the priors and the assumed form of the variation.",
                                    "Report the lower limit, or explain the variation by a covariate such as sex; or give it a firmer prior."));
        });
    }

    /** Returns a clause on the tail of some draws, if it is too long. */
    static Optional<String> longTail(String quantity, double[] draws) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        double median = Math.max(1, Quantiles.ofSorted(sorted, 0.5));
        double upper = Quantiles.ofSorted(sorted, 0.975);
        double below = Math.log(median / Math.max(1, Quantiles.ofSorted(sorted, 0.025)));
        return upper > UNBOUNDED * median || (upper > LONG_TAIL * median && Math.log(upper / median) > SKEWED * below)
                ? Optional.of(quantity + " has a median of " + Math.round(median) + " but an upper limit of "
                        + Math.round(upper))
                : Optional.empty();
    }
}
