package scr.api.model;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One survey's likelihood, and its simulator. It is a {@link LifeFactor} if it identifies individuals, and then no
 * constant may be dropped from an unseen animal's term.
 *
 * @since 0.1.0
 */
public interface Observation extends Factor {
    /** Returns the real records that name no individual. */
    default List<Sighting> unmarked() {
        return List.of();
    }

    /** Draws one life's records of session {@code t} into its {@link Life#animal}; asked as its {@link Role} says. */
    default void draw(Life life, int t, RandomGenerator random) {}

    /** Draws the records that name no individual, given all the lives. */
    default List<Sighting> drawUnmarked(RandomGenerator random) {
        return List.of();
    }

    /** Returns its visits, if it has detectors. */
    default List<Visit> visits() {
        return List.of();
    }

    /** Says roughly where a seen life's records of session {@code t} put its centre, whatever that is now. */
    default void guide(Life life, int t, Guide guide) {}
}
