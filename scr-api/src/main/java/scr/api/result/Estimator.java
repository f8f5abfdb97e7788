package scr.api.result;

import java.util.List;
import java.util.Map;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;

/**
 * The extension point for {@code method}: a way of fitting a model other than by sampling its posterior.
 *
 * <p>The run still has draws and stored states, from the estimator's own distribution, so that every report and
 * analysis works on it.
 *
 * @since 0.2.0
 */
public interface Estimator extends Extension {
    /**
     * Prepares to fit one chain's model, whose parameters stand at their typical values. Opening a stored run calls
     * this too, so the work belongs in the first {@link Update#run}, and in {@link Chain#shared}.
     *
     * @param quantities everything that the model reports
     * @throws InputException if the model does not suit it
     */
    Estimation create(Chain chain, List<Quantity> quantities);

    /** A fit. Each run of the update puts the chain in a new state, drawn independently of those before. */
    interface Estimation extends Update {
        /** Returns a sentence that says how the model is fitted. */
        String describe();

        /** Returns the summaries that take the place of those of the draws, for some of the quantities. */
        List<Estimate> estimates();

        /** Returns what {@code run.json} gains, such as {@code log_likelihood}. */
        Map<String, Number> statistics();

        /** Returns the reasons to doubt the estimates, each with its consequence and remedy. */
        List<String> warnings();

        /** Returns whether the search for the estimates ended as it should. */
        boolean converged();
    }
}
