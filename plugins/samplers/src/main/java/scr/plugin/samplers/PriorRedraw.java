package scr.plugin.samplers;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.model.Survival;
import scr.api.model.Trait;
import scr.api.sampling.Chain;

/**
 * Draws a life, or its future, from the prior until it would have gone unrecorded.
 *
 * <p>That is an exact draw from its own terms given the other lives, so only its effect on them is left to accept or
 * reject. Giving up after some tries is valid too, since the chance of that does not depend on what would be replaced.
 */
final class PriorRedraw {
    private static final int TRIES = 30;

    private final Chain chain;
    private final RandomGenerator random;
    private final Population population;
    private final Movement movement;
    private final @Nullable Survival survival;
    private final Trait[] traits;
    private final boolean placed;
    private final boolean recovers;
    private final boolean others;

    PriorRedraw(Chain chain) {
        this.chain = chain;
        random = chain.random();
        population = chain.population();
        movement = population.movement();
        survival = population.survival().orElse(null);
        traits = chain.traits().toArray(new Trait[0]);
        placed = population.recruitment().map(Recruitment::dependsOnPlace).orElse(false);
        recovers = !chain.lives().factors(Role.RECOVERY).isEmpty();
        others = !chain.lives().factors(Role.OTHER).isEmpty();
    }

    /** Redraws an unseen life. */
    void whole(Life life) {
        // Most augmented lives never enter and are drawn so again, which needs no draft.
        boolean idle = life.entry() == Life.NEVER && !placed && traits.length == 0;
        int entry = idle ? drawEntry(life) : 0;
        if (entry == Life.NEVER) {
            return;
        }
        Life.Draft draft = chain.edit(life);
        for (int k = 0; k < TRIES; k++) {
            if (k > 0 || !idle) {
                blank(draft);
                entry = placed ? wanderUntilEntry(draft) : drawEntry(draft);
            }
            if (entry == Life.NEVER || (enter(draft, entry) && liveOn(draft, entry))) {
                offer(draft);
                return;
            }
        }
    }

    /**
     * Offers one life from the prior, which enters in session {@code t}, to an empty slot; returns whether it went
     * unrecorded and was accepted.
     */
    boolean add(Life vacancy, int t) {
        Life.Draft draft = chain.edit(vacancy);
        blank(draft);
        return enter(draft, t) && liveOn(draft, t) && offer(draft);
    }

    /** Offers to empty an unseen life's slot; returns whether that was accepted. */
    boolean remove(Life life) {
        Life.Draft draft = chain.edit(life);
        draft.setSpan(Life.NEVER, -1, 0);
        return offer(draft);
    }

    /** Returns whether every offer is accepted, because the lives are independent. */
    boolean isExact() {
        return !others && !chain.isCoupled();
    }

    private void blank(Life.Draft draft) {
        draft.setSpan(Life.NEVER, -1, 0);
        for (int index = 0; index < traits.length; index++) {
            draft.setTrait(index, traits[index].draw(draft, random));
        }
    }

    /** Redraws what follows a session in which the life is alive, and after which it has no record. */
    void future(Life life, int from) {
        if (from == life.closes()) {
            return;
        }
        Life.Draft draft = chain.edit(life);
        for (int k = 0; k < TRIES; k++) {
            if (liveOn(draft, from)) {
                offer(draft);
                return;
            }
        }
    }

    private boolean offer(Life.Draft draft) {
        return chain.offer(draft, others ? chain.logRatio(Role.OTHER, draft) : 0);
    }

    private int drawEntry(Life life) {
        for (int t = life.opens(); t <= life.closes(); t++) {
            if (random.nextDouble() < population.entry(life, t)) {
                return t;
            }
        }
        return Life.NEVER;
    }

    private int wanderUntilEntry(Life.Draft draft) {
        for (int t = draft.opens(); t <= draft.closes(); t++) {
            if (random.nextDouble() < population.entry(draft, t)) {
                return t;
            }
            if (t < draft.closes()) {
                movement.draw(draft, t, random);
            }
        }
        return Life.NEVER;
    }

    private boolean enter(Life.Draft draft, int entry) {
        draft.setSpan(entry, entry, 0);
        for (int t = placed ? entry : draft.firstCentre(); t <= entry; t++) {
            if (!movement.draw(draft, t, random)) {
                return false;
            }
        }
        return goesUnrecorded(Role.RECORD, draft, entry);
    }

    private boolean liveOn(Life.Draft draft, int from) {
        for (int t = from; t < draft.closes(); t++) {
            int fate = Objects.requireNonNull(survival).draw(draft, t, random);
            if (fate != Survival.SURVIVES) {
                draft.setSpan(draft.entry(), t, fate);
                return !recovers || goesUnrecorded(Role.RECOVERY, draft, t + 1);
            }
            if (draft.last() <= t) {
                draft.setSpan(draft.entry(), t + 1, 0);
            }
            if (!movement.draw(draft, t + 1, random) || !goesUnrecorded(Role.RECORD, draft, t + 1)) {
                return false;
            }
        }
        return true;
    }

    private boolean goesUnrecorded(Role role, Life.Draft draft, int t) {
        return chain.accept(chain.logDensity(role, draft, t));
    }
}
