package scr.api.model;

import java.util.List;

/**
 * The M individuals of one chain. The seen ones come first, in the natural order of their IDs.
 *
 * @since 0.1.0
 */
public interface Lives {
    /** Returns M. */
    int size();

    /** Returns how many were seen. */
    int seen();

    /** Returns the life in a slot: always the same object, whose state changes. */
    Life get(int slot);

    /** Returns how many are alive in session {@code t}. */
    int alive(int t);

    /** Returns a number that grows whenever a life changes, for parts that cache. */
    long version();

    /** Returns a new unseen life outside the population (slot -1), for asking what would happen to such an animal. */
    Life.Draft probe();

    /** Returns the model's factors in a role. */
    List<LifeFactor> factors(Role role);
}
