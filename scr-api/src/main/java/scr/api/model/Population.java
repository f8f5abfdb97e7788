package scr.api.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which individuals there are, and the processes that they follow. It adds its own {@code ENTRY} factors.
 *
 * @since 0.1.0
 */
public interface Population {
    /** Returns how centres are placed and moved. */
    Movement movement();

    /** Returns how animals enter after the first session, if they do. */
    Optional<Recruitment> recruitment();

    /** Returns how animals survive, if any life lasts more than a session. */
    Optional<Survival> survival();

    /**
     * Returns P(enters in {@code t} | has not before), as its {@code ENTRY} factors have it. In an unbounded population
     * it is conditional on entering at all.
     */
    double entry(Life life, int t);

    /** Lists the individuals. */
    void enrol(Roster roster);

    /** Returns whether sessions are separate populations, so that one ID in two sessions is two individuals. */
    default boolean separatesSessions() {
        return false;
    }

    /** Returns whether each life is conditioned on being seen in its opening session. */
    default boolean isConditional() {
        return false;
    }

    /**
     * Returns whether the likelihood of each life is divided by the probability of that first sighting. Scores of
     * models that differ in this cannot be compared.
     *
     * @since 0.2.0
     */
    default boolean dividesByFirstCapture() {
        return isConditional();
    }

    /**
     * Returns whether individuals arise as a Poisson process, so that there is no M.
     *
     * <p>The roster then lists the seen animals alone, and the framework adds and drops slots as it needs them: see
     * {@link Lives}. A life has no centre before its entry. Its {@code ENTRY} terms add up to log
     * {@link #expectedEntries} in that session, and other factors supply minus the sum of those means.
     *
     * @since 0.2.0
     */
    default boolean isUnbounded() {
        return false;
    }

    /**
     * Returns the mean number of individuals that enter an unbounded population in session {@code t}, as it would be if
     * {@code life}, which is not alive before then, took its slot.
     *
     * @since 0.2.0
     */
    default double expectedEntries(Life life, int t) {
        throw new UnsupportedOperationException("This population has a fixed number of individuals.");
    }

    /**
     * Returns how many must enter an unbounded population in session {@code t} of a simulation, if {@code [truth]}
     * says.
     *
     * @since 0.2.0
     */
    default OptionalInt exactEntries(int t) {
        return OptionalInt.empty();
    }

    /** The list of individuals. */
    interface Roster {
        /** Returns the animals on record; none when simulating. */
        List<Animal> seen();

        /** Adds a seen animal that could be alive from {@code opens} to {@code closes}, or to its removal. */
        void add(Animal animal, int opens, int closes);

        /** Adds individuals without a record. */
        void addUnseen(int count, int opens, int closes);
    }

    /** An extension for {@code [population]}. */
    interface Type extends DemographicTransition {
        /** Creates the population of one chain. */
        Population create(Context context);

        /** Returns whether this is the type of a model file that names none. */
        default boolean isDefault() {
            return false;
        }
    }
}
