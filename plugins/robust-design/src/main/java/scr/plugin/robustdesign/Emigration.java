package scr.plugin.robustdesign;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Movement;
import scr.api.model.Role;
import scr.api.model.Sessions;
import scr.api.model.Sighting;
import scr.api.model.Survival;

/**
 * Reports survival beside the probability of leaving the trapping grid, for the animals caught and released in a
 * session. The grid is everywhere within one detector spacing of a detector that was set in that session.
 */
final class Emigration {
    /** The steps drawn for each reported value, which adds noise with an SD under 0.009 to a probability of 0.05. */
    private static final int STEPS = 600;

    private final Context context;
    private final Movement movement;
    private final Survival survival;
    private final Lives lives;
    private final Life.Draft probe;
    private final int traits;

    Emigration(Context context, Movement movement, Survival survival) {
        this.context = context;
        this.movement = movement;
        this.survival = survival;
        lives = context.lives();
        probe = lives.probe();
        traits = lives.factors(Role.TRAIT).size();
    }

    void report() {
        Sessions sessions = context.sessions();
        for (int t = 0; t + 1 < sessions.count(); t++) {
            TrapMap grid = new TrapMap(lives, t);
            List<Life> released = released(t);
            if (released.isEmpty()) {
                continue;
            }
            Cohort cohort = new Cohort(t, released, grid);
            context.quantity(
                    sessions.indexed("survival", t),
                    "probability that an animal released in this session is alive in the next",
                    false,
                    cohort::survival);
            context.quantity(
                    sessions.indexed("emigration", t),
                    "probability that its centre moves off the trapping grid, if it survives",
                    false,
                    cohort::emigration);
        }
    }

    private List<Life> released(int t) {
        return IntStream.range(0, lives.seen())
                .mapToObj(lives::get)
                .filter(life -> life.closes() > t
                        && life.animal().sightings().stream()
                                .anyMatch(s -> s.session() == t && s.kind() == Sighting.Kind.ALIVE))
                .toList();
    }

    /** The animals released in one session. */
    private final class Cohort {
        private final int t;
        private final List<Life> released;
        private final TrapMap grid;
        private final double radius = context.spacing();

        Cohort(int t, List<Life> released, TrapMap grid) {
            this.t = t;
            this.released = released;
            this.grid = grid;
        }

        double survival() {
            double sum = 0;
            for (Life life : released) {
                sum += survival.probability(life, t, Survival.SURVIVES);
            }
            return sum / released.size();
        }

        /** Averages over steps drawn from the movement model, each animal weighted by its chance of surviving. */
        double emigration() {
            // Seeded by the state, so that reporting leaves the chain's own random numbers alone.
            RandomGenerator random =
                    new SplittableRandom(Double.doubleToLongBits(released.get(0).x(t)));
            int each = 1 + STEPS / released.size();
            double left = 0;
            double all = Double.MIN_NORMAL;
            for (Life life : released) {
                double weight = survival.probability(life, t, Survival.SURVIVES);
                all += weight * each;
                if (grid.isWithin(radius, life.x(t), life.y(t))) {
                    left += weight * departures(life, each, random);
                }
            }
            return left / all;
        }

        private int departures(Life life, int tries, RandomGenerator random) {
            probe.setSpan(t, t + 1, 0);
            probe.setCentre(t, life.x(t), life.y(t));
            for (int k = 0; k < traits; k++) {
                probe.setTrait(k, life.trait(k));
            }
            int count = 0;
            for (int k = 0; k < tries; k++) {
                if (movement.draw(probe, t + 1, random) && !grid.isWithin(radius, probe.x(t + 1), probe.y(t + 1))) {
                    count++;
                }
            }
            return count;
        }
    }
}
