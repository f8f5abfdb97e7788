package scr.api.model;

import java.util.List;

/**
 * The individuals of one chain. The seen ones come first, in the natural order of their IDs.
 *
 * <p>There are M of them, unless the population {@link Population#isUnbounded is unbounded}. The unseen ones then
 * change in number and in slot. Every {@link Coupling} is rebuilt when they do, and {@link #version} grows, so whatever
 * a part keeps by slot it must size and fill there. The seen ones never change slot.
 *
 * @since 0.1.0
 */
public interface Lives {
    /**
     * The most slots that an unbounded population can have.
     *
     * @since 0.2.0
     */
    int MOST = 2_000_000;

    /** Returns the number of slots: M, if there is one. */
    int size();

    /** Returns how many were seen. */
    int seen();

    /** Returns the life in a slot: the same object, whose state changes, for as long as it keeps that slot. */
    Life get(int slot);

    /** Returns how many are alive in session {@code t}. */
    int alive(int t);

    /** Returns a number that grows whenever a life changes, for parts that cache. */
    long version();

    /** Returns a new unseen life outside the population (slot -1), for asking what would happen to such an animal. */
    Life.Draft probe();

    /**
     * Returns a {@link #probe} that could be alive only between two sessions.
     *
     * @since 0.2.0
     */
    default Life.Draft probe(int opens, int closes) {
        throw new UnsupportedOperationException("Only the framework's lives make probes.");
    }

    /** Returns the model's factors in a role. */
    List<LifeFactor> factors(Role role);

    /**
     * Returns a {@link #probe} with the number of a slot. A {@link Crowd} counts it in place of the life in that slot.
     *
     * @since 0.2.0
     */
    default Life.Draft standIn(int slot) {
        throw new UnsupportedOperationException("Only the framework's lives make probes.");
    }

    /**
     * Returns a copy of a life or a draft, with its record, which later changes to the original leave as it is.
     *
     * @since 0.2.0
     */
    default Life copy(Life life) {
        throw new UnsupportedOperationException("Only the framework's lives make copies.");
    }
}
