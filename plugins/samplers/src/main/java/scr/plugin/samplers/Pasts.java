package scr.plugin.samplers;

import java.util.random.RandomGenerator;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.sampling.Chain;

/** Proposes a life's entry and every centre before a session in which it is alive, walking backwards from there. */
final class Pasts {
    /** A guess at the chance of surviving a session unseen. Any value is valid. */
    private static final double UNSEEN_SURVIVAL = 0.6;

    private final Chain chain;
    private final RandomGenerator random;
    private final Population population;
    private final Movement movement;
    private final boolean placed;
    private final double[] weights;

    Pasts(Chain chain) {
        this.chain = chain;
        random = chain.random();
        population = chain.population();
        movement = population.movement();
        placed = population.recruitment().map(Recruitment::dependsOnPlace).orElse(false);
        weights = new double[chain.lives().probe().closes() + 1];
    }

    void update(Life life, int anchor) {
        if (anchor == life.opens()) {
            return;
        }
        int entry = drawEntry(life, anchor);
        double spread = movement.spread(life, anchor);
        if (entry == life.entry() && spread == 0) {
            return;
        }
        Life.Draft draft = chain.edit(life);
        draft.setSpan(entry, life.last(), life.cause());
        double proposal = entry == life.entry() ? 0 : Math.log(weights[life.entry()] / weights[entry]);
        if (spread == 0) {
            for (int t = draft.firstCentre(); t < life.firstCentre(); t++) {
                draft.setCentre(t, life.x(anchor), life.y(anchor));
            }
        } else if (spread == Double.POSITIVE_INFINITY) {
            for (int t = draft.firstCentre(); t < anchor; t++) {
                movement.draw(draft, t, random);
            }
            proposal -= chain.logRatio(Role.PLACE, draft);
        } else {
            proposal += walkBack(life, draft, anchor);
        }
        chain.offer(draft, chain.logRatio(draft) + proposal);
    }

    /** Draws from weights that do not depend on the life's present past. */
    private int drawEntry(Life life, int anchor) {
        Life.Draft waiting = chain.edit(life);
        waiting.setSpan(Life.NEVER, -1, 0);
        double waits = 1;
        double total = 0;
        for (int t = life.opens(); t <= anchor; t++) {
            // Kept off 0 and 1, so that the present entry can always be proposed back.
            double enters = placed ? 0.25 : 0.001 + 0.998 * population.entry(waiting, t);
            weights[t] = waits * enters;
            total += weights[t];
            waits *= (1 - enters) / UNSEEN_SURVIVAL;
        }
        double rest = total * random.nextDouble();
        int entry = anchor;
        while (entry > life.opens() && rest >= weights[entry]) {
            rest -= weights[entry--];
        }
        return entry;
    }

    /** Returns log q(old centres) - log q(new centres). */
    private double walkBack(Life life, Life.Draft draft, int anchor) {
        double proposal = 0;
        for (int t = anchor - 1; t >= Math.min(draft.firstCentre(), life.firstCentre()); t--) {
            double spread = movement.spread(life, t + 1);
            if (draft.hasCentre(t)) {
                double dx = random.nextGaussian();
                double dy = random.nextGaussian();
                draft.setCentre(t, draft.x(t + 1) + spread * dx, draft.y(t + 1) + spread * dy);
                proposal += (dx * dx + dy * dy) / 2;
            }
            if (life.hasCentre(t)) {
                double dx = (life.x(t) - life.x(t + 1)) / spread;
                double dy = (life.y(t) - life.y(t + 1)) / spread;
                proposal -= (dx * dx + dy * dy) / 2;
            }
            if (draft.hasCentre(t) != life.hasCentre(t)) {
                proposal += (draft.hasCentre(t) ? 1 : -1) * Math.log(2 * Math.PI * spread * spread);
            }
        }
        return proposal;
    }
}
