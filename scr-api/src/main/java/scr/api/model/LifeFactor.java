package scr.api.model;

/**
 * A factor with one term for each life and session.
 *
 * <p>The term of session t may read the life's record, its traits and its centre in t. Unless it is a {@code RECORD} it
 * may also read the centre in t - 1, and whether the life enters or dies in t or in the step after. It may read other
 * animals through a {@link Crowd}, when the framework prices the neighbours, or by being a {@link Coupling}, when it
 * prices them itself. The framework caches the terms.
 */
public interface LifeFactor extends Factor {
    /** Returns which part of a life it speaks of. */
    Role role();

    /** Returns the term, as it would be if {@code life} took its slot and all other lives stayed as they are. */
    double logDensity(Life life, int t);

    /**
     * Speed hook for a factor whose term depends on the life and session only through its predictors and an outcome.
     * Equal terms are then computed once. The predictors are read in t, or in t - 1 under {@code ENTRY}.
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
}
