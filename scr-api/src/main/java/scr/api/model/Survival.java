package scr.api.model;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Who survives from one session to the next, and of what the others die.
 *
 * <p>Samplers propose from {@link #draw} and cancel it against this factor's terms. So it must draw from exactly the
 * distribution that {@link #logDensity} gives, with the generator that it is handed, or fits are wrong as well as
 * simulations.
 *
 * @since 0.1.0
 */
public interface Survival extends LifeFactor {
    /** The fate of one that survives. */
    int SURVIVES = -1;

    /** Returns the causes of death, at least one. */
    List<String> causes();

    /** Returns the probability of a fate from session {@code t} to the next: {@link #SURVIVES}, or a cause's index. */
    double probability(Life life, int t, int fate);

    /** Draws the fate from session {@code t} to the next. */
    default int draw(Life life, int t, RandomGenerator random) {
        double rest = random.nextDouble();
        int lastCause = causes().size() - 1;
        for (int fate = SURVIVES; fate < lastCause; fate++) {
            rest -= probability(life, t, fate);
            if (rest < 0) {
                return fate;
            }
        }
        return lastCause;
    }

    @Override
    default double logDensity(Life life, int t) {
        return Math.log(probability(life, t, t < life.last() ? SURVIVES : life.cause()));
    }

    @Override
    default Role role() {
        return Role.SURVIVAL;
    }

    /** An extension for {@code [survival]}. */
    interface Type extends DemographicTransition {
        /** Creates the survival of one chain. */
        Survival create(Context context);
    }
}
