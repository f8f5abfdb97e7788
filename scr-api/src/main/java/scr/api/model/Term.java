package scr.api.model;

import java.util.List;
import scr.api.Extension;

/**
 * The extension point for functions in formulas, such as {@code re(cluster)}. Its keys are its arguments, in order.
 *
 * @since 0.1.0
 */
public interface Term extends Extension {
    /**
     * Creates one use of the term. The framework gives the covariate a slope, unless it is an {@link Effect} or a
     * {@link Basis}, and refuses it where the predictor's scope lacks one of its axes. One that reads other animals is
     * a {@link Crowd}.
     *
     * @param context whose settings are the call's arguments by key; a bare word is text
     * @param host the predictor that it stands in
     */
    Covariate create(Context context, Host host);

    /** The predictor that a term stands in. */
    interface Host {
        /** Returns what is predicted. A term names its parameters after it: {@code p0.re.sd}. */
        Rate rate();

        /** Returns where the predictor is evaluated. */
        Scope scope();

        /** Returns a covariate that the predictor can see; an error with the nearest name otherwise. */
        Covariate covariate(String name);

        /** Returns the same as a factor, even if its values look like numbers. */
        Covariate factor(String name);

        /**
         * Returns the values that a covariate takes where the predictor is evaluated, or else typical ones. Two
         * covariates that can be listed are listed at the same places.
         *
         * @since 0.2.0
         */
        default List<double[]> values(List<Covariate> covariates) {
            throw new UnsupportedOperationException("Only the framework's hosts list values.");
        }

        /** Returns the finished predictor, which is there from {@link Context#later} on. */
        Predictor predictor();
    }
}
