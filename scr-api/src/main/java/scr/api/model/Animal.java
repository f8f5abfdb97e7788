package scr.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is on record of one individual. An unseen animal's record is empty.
 *
 * @since 0.1.0
 */
public final class Animal {
    private final String id;
    private final List<Sighting> sightings = new ArrayList<>();
    private final List<Sighting> view = Collections.unmodifiableList(sightings);
    private int firstAlive = Life.NEVER;
    private int lastAlive = -1;
    private @Nullable Sighting end;

    /** Creates an empty record. */
    public Animal(String id) {
        this.id = id;
    }

    /** Returns the individual's ID. */
    public String id() {
        return id;
    }

    /** Returns its sightings. Within a survey they are in the order of the visits. */
    public List<Sighting> sightings() {
        return view;
    }

    /** Returns whether there is any sighting. */
    public boolean isSeen() {
        return lastAlive >= 0;
    }

    /** Returns the first session in which it is known to have been alive, or {@link Life#NEVER}. */
    public int firstAlive() {
        return firstAlive;
    }

    /** Returns the last session in which it is known to have been alive, or -1. */
    public int lastAlive() {
        return lastAlive;
    }

    /** Returns its carcass or its removal, if either is on record. */
    public @Nullable Sighting end() {
        return end;
    }

    /** Adds a simulated sighting. Real ones go through {@link Context#record}, which checks them. */
    public void add(Sighting sighting) {
        sightings.add(sighting);
        int alive = sighting.kind() == Sighting.Kind.DEAD ? sighting.session() - 1 : sighting.session();
        firstAlive = Math.min(firstAlive, alive);
        lastAlive = Math.max(lastAlive, alive);
        if (sighting.kind() != Sighting.Kind.ALIVE) {
            end = sighting;
        }
    }
}
