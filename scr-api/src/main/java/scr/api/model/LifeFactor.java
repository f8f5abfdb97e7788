package scr.api.model;

/**
 * A factor with one term for each life and session. The framework caches the terms, and recomputes one only when
 * something that it may read has changed. A term that reads anything else goes stale, and the posterior is then wrong.
 *
 * <p>The term of session t may read:
 *
 * <ul>
 * <li>the {@link #inputs}, and the life's record, traits and centre in t;
 * <li>unless it is a {@code RECORD}, the centre in t - 1, and whether the life enters or dies in t or in the step
 *     after;
 * <li>other animals through a {@link Crowd}, whose neighbours' terms the framework recomputes, or by being a {@link
 * Coupling}, which works out the difference in their terms itself.
 * </ul>
 *
 * <p>It may not read a centre in any other session, nor when the life entered or will die. So it cannot use age,
 * {@code t - life.entry()}: moving the entry would change the terms of every later session.
 *
 * <p>The {@code RECORD} and {@code RECOVERY} terms of an unseen animal are the whole log probability of no record, with
 * no constant dropped: samplers accept an unseen life with that probability. Those of a seen animal may drop a constant
 * that depends on its record alone.
 *
 * @since 0.1.0
 */
public interface LifeFactor extends Factor {
    /** Returns which part of a life it speaks of. */
    Role role();

    /** Returns the term, as it would be if {@code life} took its slot and all other lives stayed as they are. */
    double logDensity(Life life, int t);

    /**
     * Speed hook for a factor whose term depends on the life and session only through its predictors and an outcome.
     * Equal terms are then computed once. The predictors are read in t, or in t - 1 under {@code ENTRY}, so a movement
     * that reads them in t - 1 cannot use this hook. Each predictor must be one of the {@link #inputs} itself, and not
     * behind another input.
     */
    interface Classified extends LifeFactor {
        /** Returns the number of outcomes. */
        int outcomes();

        /** Returns the outcome, from 0. It must tell apart whatever else the term reads, such as the interval. */
        int outcome(Life life, int t);
    }

    /** Speed hook for a factor that can sum its terms faster than one by one, from sufficient statistics. */
    interface Summed extends LifeFactor {
        /** Returns the sum of all terms. It is called many times for each {@link Lives#version}. */
        double total();
    }

    /**
     * Speed hook for a factor that has sufficient statistics for some of its parameters, but not for all.
     *
     * @since 0.2.0
     */
    interface QuickTotal extends LifeFactor {
        /** Returns the sum of all terms, or NaN if taking them one by one would be as quick at these parameters. */
        double quickTotal();
    }

    /**
     * Speed hook for a factor that can give a term at many centres at once, when the animals are integrated out. Any
     * other factor is asked node by node.
     *
     * @since 0.2.0
     */
    interface Gridded extends LifeFactor {
        /** Returns whether {@link #addLogDensity} can be used in this model. It is asked once the model has started. */
        default boolean isGridded() {
            return true;
        }

        /**
         * Adds to each node's entry the term of session {@code t} that the life would have with its centre there.
         * The life's own centre in that session is arbitrary, and some nodes may lie outside the habitat.
         *
         * @throws ArithmeticException if a term is NaN
         */
        void addLogDensity(Life life, int t, NodeGrid grid, double[] logs);
    }
}
