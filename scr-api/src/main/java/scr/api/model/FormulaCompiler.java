package scr.api.model;

import java.util.function.IntPredicate;
import scr.api.Extension;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * The extension point that turns the text of formulas into {@link Predictor}s. A model has one: an outside plugin's if
 * there is one, and otherwise the bundled one. To add a function to formulas, write a {@link Term} instead.
 *
 * @since 0.2.0
 */
public interface FormulaCompiler extends Extension {
    /** Creates the formulas of one chain, in the context of the whole model file. */
    Formulas create(Context model, Host host);

    /** One chain's formulas, and the covariates that they can read. */
    interface Formulas {
        /**
         * Returns a formula's predictor, after adding its coefficients to a block.
         *
         * @throws InputException at {@code where} if the formula is at fault
         */
        Predictor compile(String formula, Location where, Rate rate, Scope scope, String block);

        /** Returns a predictor with eta = 0. It stands in for a faulty formula, so that other faults can be found. */
        Predictor placeholder(Rate rate, Scope scope);

        /** Does the work of {@link Context#covariate}. */
        Covariate covariate(String name, Location where);

        /** Does the work of {@link Context#offer}. */
        void offer(CovariateSource source);

        /** Readies the predictors for sampling, once every part has started. */
        void start();
    }

    /** What the framework lends to formulas. */
    interface Host {
        /** Adds a parameter to a block, with a {@link Parameter#unit}. */
        Parameter coefficient(Rate rate, String block, double unit);

        /** Calls a listener after every change of a parameter. It should do no more than mark a cache as stale. */
        void onChange(Parameter parameter, Runnable listener);

        /** Notes sessions in which a parameter is a coefficient. One never noted is taken to matter in all. */
        void addSessions(Parameter parameter, IntPredicate sessions);

        /** Returns the term of that name; an error with the nearest name otherwise. */
        Term term(String name, Location where);

        /**
         * Returns the context for one use of a term, after checking its arguments.
         *
         * @param stem how the term starts the names of its parameters, such as {@code p0.re}
         * @param block what takes the stem's place, to tell two uses in one formula apart
         */
        Context contextOf(Term term, Document arguments, String stem, String block);

        /**
         * Returns a covariate of the sessions or the habitat, or else one whose values take the place of its own in a
         * copy of a fitted model.
         */
        Covariate replacement(Covariate covariate);
    }
}
