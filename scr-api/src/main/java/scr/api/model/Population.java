package scr.api.model;

import java.util.List;
import java.util.Optional;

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

    /** Returns P(enters in {@code t} | has not before), as its {@code ENTRY} factors have it. */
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
