package scr.plugin.samplers;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.model.Life;
import scr.api.model.Movement;

/** Proposes centres backwards in time, each from the one after it. */
final class BackwardPathProposal {
    private final Movement movement;
    private final Movement.@Nullable Reversible reversible;
    private final RandomGenerator random;

    BackwardPathProposal(Movement movement, RandomGenerator random) {
        this.movement = movement;
        this.random = random;
        reversible = movement instanceof Movement.Reversible hook ? hook : null;
    }

    /** Draws the centre in session {@code t - 1}, unless centres stay put; returns false if there can be none. */
    boolean step(Life.Draft draft, int t) {
        if (reversible != null) {
            return reversible.drawBack(draft, t, random);
        }
        double spread = movement.spread(draft, t);
        if (spread == Double.POSITIVE_INFINITY) {
            return movement.draw(draft, t - 1, random);
        }
        draft.setCentre(
                t - 1, draft.x(t) + spread * random.nextGaussian(), draft.y(t) + spread * random.nextGaussian());
        return true;
    }

    /** Returns the log density with which {@link #step} gives all the life's centres before a session. */
    double logDensity(Life life, int anchor) {
        double sum = 0;
        for (int t = anchor; t > life.firstCentre(); t--) {
            sum += reversible != null ? reversible.logDensityBack(life, t) : logPlain(life, t);
        }
        return sum;
    }

    private double logPlain(Life life, int t) {
        double spread = movement.spread(life, t);
        if (spread == Double.POSITIVE_INFINITY) {
            return movement.logDensity(life, t - 1);
        }
        double dx = (life.x(t - 1) - life.x(t)) / spread;
        double dy = (life.y(t - 1) - life.y(t)) / spread;
        return -(dx * dx + dy * dy) / 2 - Math.log(2 * Math.PI * spread * spread);
    }
}
