package scr.api.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import scr.api.data.Habitat;
import scr.api.model.Factor;
import scr.api.model.Guide;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.model.Population;
import scr.api.model.Role;
import scr.api.model.Service;
import scr.api.model.Sessions;
import scr.api.model.Trait;

/**
 * One chain, as its samplers see it.
 *
 * @since 0.1.0
 */
public interface Chain {
    /** Returns the chain's random numbers. */
    RandomGenerator random();

    /** Returns true with probability min(1, exp({@code logRatio})). */
    boolean accept(double logRatio);

    /** Returns the population. */
    Population population();

    /** Returns the habitat. */
    Habitat habitat();

    /** Returns the lives. */
    Lives lives();

    /** Returns the traits, by index. */
    List<Trait> traits();

    /** Returns every factor of the joint density. */
    List<Factor> factors();

    /** Returns whether a node reads another, directly or not. */
    boolean reads(Input node, Input input);

    /** Returns the density of some parameters given everything else, without the factors {@code leftOut}. */
    Conditional conditional(List<Parameter> parameters, List<Factor> leftOut);

    /**
     * Returns a copy of a life to change. There is one draft: the next call overwrites it, and no other can be given to
     * {@link #logRatio} or {@link #offer}.
     */
    Life.Draft edit(Life life);

    /** Returns the sum of a life's own terms in one role and session, given the other lives. */
    double logDensity(Role role, Life life, int t);

    /**
     * Returns the same summed over all sessions, for a life or for the draft.
     *
     * @since 0.2.0
     */
    default double logDensity(Role role, Life life) {
        double sum = 0;
        for (int t = life.opens(); t <= life.closes(); t++) {
            sum += logDensity(role, life, t);
        }
        return sum;
    }

    /** Returns the sum of the draft's own terms in one role, less that of the life it would replace. */
    double logRatio(Role role, Life.Draft draft);

    /** Returns the same over all roles. */
    double logRatio(Life.Draft draft);

    /** Returns whether a change to one life can alter any density but its own terms. */
    boolean isCoupled();

    /**
     * Accepts or rejects the draft. The framework adds the effect on all other lives and on joint factors.
     *
     * @param logRatio the change in the life's own terms, plus log q(old | new) - log q(new | old)
     */
    boolean offer(Life.Draft draft, double logRatio);

    /** Adds the pulls of a life's records in session {@code t} to a guide. */
    void guide(Life life, int t, Guide guide);

    /**
     * Returns an empty slot of an unbounded population, into which a life that enters in session {@code t} can be
     * offered. It may add slots, so call it before {@link #edit}.
     *
     * @since 0.2.0
     */
    default Life vacancy(int t) {
        throw new UnsupportedOperationException("Only the framework's chains add slots.");
    }

    /**
     * Removes the empty slots of an unbounded population, which moves unseen lives to other slots. An update that adds
     * or removes lives ends with this.
     *
     * @since 0.2.0
     */
    default void dropVacancies() {}

    /**
     * Returns every parameter that is not fixed, latent ones included.
     *
     * @since 0.2.0
     */
    default List<Parameter> parameters() {
        throw new UnsupportedOperationException("Only the framework's chains list their parameters.");
    }

    /**
     * Returns an immutable value that is built once for all the chains of a run, by whichever asks first. So it must
     * depend neither on that chain's state nor on its random numbers.
     *
     * @since 0.2.0
     */
    default <T> T shared(String key, Class<T> type, Supplier<T> builder) {
        return builder.get();
    }

    /**
     * Returns the model's one instance of a {@link Service}, if a plugin offers it.
     *
     * @since 0.2.0
     */
    default <T> Optional<T> findService(Class<T> type) {
        return Optional.empty();
    }

    /**
     * Returns the sessions.
     *
     * @since 0.2.0
     */
    default Sessions sessions() {
        throw new UnsupportedOperationException("Only the framework's chains know their sessions.");
    }

    /**
     * Replaces all the lives at once, with no test: the caller accepts or rejects the move as a whole. The list is by
     * slot, and has one life for each unless the population is unbounded.
     *
     * @since 0.2.0
     */
    default void replaceLives(List<Life> lives) {
        throw new UnsupportedOperationException("Only the framework's chains replace all their lives.");
    }
}
