package scr.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.model.Sessions;

/**
 * A finished run, implemented by scr. Its methods may read files, and throw {@link java.io.UncheckedIOException} if
 * they are gone.
 *
 * @since 0.1.0
 */
public interface Result {
    /** Returns whether every top-level quantity reached the required R-hat and effective sample size. */
    boolean converged();

    /** Returns the warnings, each with its consequence and remedy. */
    List<String> warnings();

    /** Returns the posterior of every reported quantity, the top-level ones first. */
    List<Estimate> estimates();

    /** Returns the posterior of one quantity. An unknown name is an {@link IllegalArgumentException}. */
    Estimate estimate(String quantity);

    /** Returns a quantity's draws, by chain and then by iteration. */
    double[][] draws(String quantity);

    /** Returns what a quantity is, in a few words and with its unit. */
    String meaning(String quantity);

    /** Returns the posterior of each map. An element is read anew each time it is asked for, since it can be large. */
    List<SurfaceEstimate> surfaces();

    /** Returns the habitat. */
    Habitat habitat();

    /** Returns the sessions. */
    Sessions sessions();

    /** Returns the content of {@code run.json} as maps, lists, strings, numbers and booleans. */
    Map<String, Object> metadata();

    /** Returns what each survey did and found. */
    List<SurveyData> surveys();

    /** Returns a parameter's prior beside its posterior; nothing for a derived quantity. */
    Optional<PriorOverlap> overlap(String quantity);

    /** Returns the posterior of the detection curves and of each covariate's effect. */
    List<CurveEstimate> curves();

    /**
     * Returns the posterior predictive checks of every survey. They are drawn at the first call, from the run's seed.
     */
    List<PredictiveCheck> checks();

    /** Returns the abundance in each region that {@code scr report} was given. */
    List<RegionEstimate> regions();

    /** Returns the content of each {@code forecast.json} in the run's folder. */
    List<Map<String, Object>> forecasts();

    /** Returns the literature behind the model's parts, in alphabetical order. */
    List<String> citations();

    /** Returns the extensions at hand for a point, so that an {@link Output} can itself be extended. */
    <E extends Extension> List<E> extensions(Class<E> point);

    /**
     * Returns the model itself and its stored states, for analyses that need more than draws.
     *
     * @throws UnsupportedOperationException if this is not a result that scr made
     * @since 0.2.0
     */
    default FittedModel fitted() {
        throw new UnsupportedOperationException("This result has no model behind it.");
    }
}
