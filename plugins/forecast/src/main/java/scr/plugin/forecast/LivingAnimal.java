package scr.plugin.forecast;

import java.util.Arrays;
import scr.api.data.Habitat;
import scr.api.model.Life;

/** A living animal apart from any slot: its centre and its traits. */
final class LivingAnimal {
    private final double x;
    private final double y;
    private final double[] traits;

    /** Copies a life as it is in session {@code t}. */
    LivingAnimal(Life life, int t, int traitCount) {
        x = life.x(t);
        y = life.y(t);
        traits = new double[traitCount];
        Arrays.setAll(traits, life::trait);
    }

    /** Returns the habitat cell that holds its centre, or -1. */
    int cell(Habitat habitat) {
        return habitat.cellAt(x, y);
    }

    /** Makes a slot hold this animal, alive in session {@code t} alone. */
    void occupy(Life.Draft life, int t) {
        life.setSpan(t, t, 0);
        for (int u = life.firstCentre(); u <= t; u++) {
            life.setCentre(u, x, y);
        }
        for (int k = 0; k < traits.length; k++) {
            life.setTrait(k, traits[k]);
        }
    }
}
