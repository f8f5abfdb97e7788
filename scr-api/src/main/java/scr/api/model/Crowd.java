package scr.api.model;

import java.util.function.Consumer;

/**
 * A covariate that reads other animals in the same session. The framework recomputes the terms of each neighbour of a
 * changed life.
 *
 * <p>Its value for a life counts that life as given, and not whatever else holds its slot.
 *
 * @since 0.1.0
 */
public interface Crowd extends Covariate, Coupling {
    /**
     * Names the lives whose value in session {@code t} the change would alter. Called before {@link #propose}. Naming
     * too many, a life twice or the changed life itself costs time only.
     *
     * @param waiting whether lives that have not yet entered matter, besides the living
     */
    void neighbours(Change change, int t, boolean waiting, Consumer<Life> neighbours);

    /**
     * Speed hook: returns whether it reads no centre, and has one value for all the living and one for all who wait, as
     * the size of the population does. The terms of a {@link LifeFactor.Classified} factor that reads it are then
     * recomputed once for each class, and not for each neighbour.
     *
     * @since 0.2.0
     */
    default boolean isSameForAll() {
        return false;
    }
}
