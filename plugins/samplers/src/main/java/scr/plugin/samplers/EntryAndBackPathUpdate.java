package scr.plugin.samplers;

import java.util.random.RandomGenerator;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.sampling.Chain;

/**
 * Proposes a life's entry and every centre before a session in which it is alive, walking backwards from there.
 *
 * <p>Paths on which the animal would have been seen or would have died are removed by rejection sampling, so that
 * nearly every proposal is accepted. That step's normalising constant does not depend on the current path, and cancels;
 * so does the chance of giving up.
 */
final class EntryAndBackPathUpdate {
    private static final int TRIES = 12;

    private final Chain chain;
    private final RandomGenerator random;
    private final Population population;
    private final Movement movement;
    private final BackwardPathProposal backtrack;
    private final boolean placed;
    private final double[] weights;
    private double total;

    EntryAndBackPathUpdate(Chain chain) {
        this.chain = chain;
        random = chain.random();
        population = chain.population();
        movement = population.movement();
        backtrack = new BackwardPathProposal(movement, random);
        placed = population.recruitment().map(Recruitment::dependsOnPlace).orElse(false);
        weights = new double[chain.lives().probe().closes() + 1];
    }

    void update(Life life, int anchor) {
        if (anchor == life.opens()) {
            return;
        }
        weighEntries(life, anchor);
        boolean moves = movement.spread(life, anchor) > 0;
        Life.Draft draft = chain.edit(life);
        for (int k = 0; k < TRIES; k++) {
            draft.setSpan(drawEntry(life, anchor), life.last(), life.cause());
            if (walkBack(draft, anchor, moves) && chain.accept(logSurvival(draft, anchor))) {
                if ((moves && draft.firstCentre() < anchor) || draft.entry() != life.entry()) {
                    double proposal = logProposal(life, anchor, moves) - logProposal(draft, anchor, moves);
                    double ratio = chain.logRatio(draft);
                    chain.offer(draft, ratio > Double.NEGATIVE_INFINITY ? ratio + proposal : ratio);
                }
                return;
            }
        }
    }

    /** Finds weights that do not depend on the life's current entry and earlier centres. */
    private void weighEntries(Life life, int anchor) {
        Life.Draft waiting = chain.edit(life);
        waiting.setSpan(Life.NEVER, -1, 0);
        double waits = 1;
        total = 0;
        for (int t = life.opens(); t <= anchor; t++) {
            // Kept off 0 and 1, so that the present entry can always be proposed back.
            double enters = placed ? 0.25 : 0.001 + 0.998 * population.entry(waiting, t);
            weights[t] = waits * enters;
            total += weights[t];
            waits *= 1 - enters;
        }
    }

    private int drawEntry(Life life, int anchor) {
        double rest = total * random.nextDouble();
        int entry = anchor;
        while (entry > life.opens() && rest >= weights[entry]) {
            rest -= weights[entry--];
        }
        return entry;
    }

    /** Sets the centres before the anchor; returns false as soon as the rejection step refuses one. */
    private boolean walkBack(Life.Draft draft, int anchor, boolean moves) {
        for (int t = anchor - 1; t >= draft.firstCentre(); t--) {
            if (moves) {
                if (!backtrack.step(draft, t + 1)) {
                    return false;
                }
            } else if (draft.x(t) != draft.x(anchor) || draft.y(t) != draft.y(anchor)) {
                draft.setCentre(t, draft.x(anchor), draft.y(anchor));
            }
            if (t >= draft.entry() && !chain.accept(chain.logDensity(Role.RECORD, draft, t))) {
                return false;
            }
        }
        return true;
    }

    private double logSurvival(Life life, int anchor) {
        double sum = 0;
        for (int t = life.entry(); t < anchor; t++) {
            sum += chain.logDensity(Role.SURVIVAL, life, t);
        }
        return sum;
    }

    /** Returns the log density of proposing a path and of its passing the rejection step, up to a constant. */
    private double logProposal(Life life, int anchor, boolean moves) {
        double sum = Math.log(weights[life.entry()]) + logSurvival(life, anchor);
        for (int t = life.entry(); t < anchor; t++) {
            sum += chain.logDensity(Role.RECORD, life, t);
        }
        return moves ? sum + backtrack.logDensity(life, anchor) : sum;
    }
}
