package scr.api.model;

import java.util.random.RandomGenerator;

/** The density of each centre given the one before; the first centre's is the {@link Intensity}. */
public interface Movement extends LifeFactor {
    /**
     * Draws the centre in session {@code t}, from the density that {@link #logDensity} gives.
     *
     * @return false if no centre is possible, so that the animal cannot enter
     */
    boolean draw(Life.Draft life, int t, RandomGenerator random);

    /**
     * Returns the SD, along one axis, of the step from session {@code t - 1} to {@code t}: 0 if centres never move,
     * infinity if they are drawn anew. It guides proposals, and must not depend on the life's centres.
     */
    double spread(Life life, int t);

    /** Returns whether centres before entry can be left out, so that the first centre is that of entry. */
    default boolean startsAtEntry() {
        return false;
    }

    @Override
    default Role role() {
        return Role.PLACE;
    }
}
