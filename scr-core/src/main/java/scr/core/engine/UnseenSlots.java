package scr.core.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Animal;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.support.text.Numbers;

/** Adds and drops the unseen slots of an unbounded population. Its caller then rebuilds the couplings. */
final class UnseenSlots {
    private final LifeSlots lives;
    private final int sessions;
    private final boolean separate;
    private final Animal nobody = new Animal("");
    /** Dropped lives, kept so that a sweep need not create any. */
    private final ArrayDeque<LifeState> spare = new ArrayDeque<>();
    /** Every empty slot, and some that have been filled since. */
    private final ArrayDeque<LifeState> vacant = new ArrayDeque<>();

    UnseenSlots(LifeSlots lives, int sessions, boolean separate) {
        this.lives = lives;
        this.sessions = sessions;
        this.separate = separate;
    }

    /** Adds empty slots. */
    void add(int count) {
        int size = lives.size();
        if (count > Lives.MOST - size) {
            throw InputException.at(
                    Location.of("the model file"),
                    "The population has grown past " + Numbers.count(Lives.MOST, "animal")
                            + ", more than can be followed one by one.",
                    "Check the units of density and of the coordinates. If the data hardly limit abundance, give density or detection a firmer prior.");
        }
        LifeState[] states = Arrays.copyOf(lives.states(), size + count);
        for (int slot = states.length - 1; slot >= size; slot--) {
            LifeState life =
                    spare.isEmpty() ? new LifeState(lives, slot, nobody, 0, separate ? 0 : sessions - 1) : spare.pop();
            life.moveTo(slot);
            life.clear(nobody, 0);
            states[slot] = life;
            vacant.push(life);
        }
        lives.setStates(states);
    }

    /** Leaves so many unseen slots, all empty. The caller counts the living again. */
    void reset(int count) {
        LifeState[] states = lives.states();
        spare.addAll(Arrays.asList(states).subList(lives.seen(), states.length));
        vacant.clear();
        lives.setStates(Arrays.copyOf(states, lives.seen()));
        add(count);
    }

    /** Readies an empty slot for a life that enters in session {@code t}. */
    void open(LifeState life, int t) {
        if (separate && life.opens() != t && t != Life.NEVER) {
            life.clear(nobody, t);
        }
    }

    void vacate(LifeState life) {
        vacant.push(life);
    }

    /** Returns an empty slot, if there is one. */
    @Nullable
    LifeState vacancy() {
        while (!vacant.isEmpty() && vacant.peek().entry() != Life.NEVER) {
            vacant.pop();
        }
        return vacant.peek();
    }

    /** Drops the empty slots and closes the gaps; returns whether there were any. */
    boolean compact() {
        LifeState[] states = lives.states();
        int size = lives.seen();
        for (int slot = size; slot < states.length; slot++) {
            LifeState life = states[slot];
            if (life.entry() == Life.NEVER) {
                spare.push(life);
            } else {
                life.moveTo(size);
                states[size++] = life;
            }
        }
        vacant.clear();
        if (size == states.length) {
            return false;
        }
        lives.setStates(Arrays.copyOf(states, size));
        return true;
    }
}
