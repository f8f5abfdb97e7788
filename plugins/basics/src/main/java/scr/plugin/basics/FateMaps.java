package scr.plugin.basics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Predictor;
import scr.api.model.Surface;
import scr.api.model.Survival;

/** Maps the fate that an animal would have if it were added at the middle of each cell. */
final class FateMaps {
    private final Context context;
    private final Survival survival;
    private Life.@Nullable Draft probe;
    private boolean byPlace;

    FateMaps(Context context, Survival survival) {
        this.context = context;
        this.survival = survival;
    }

    void report() {
        List<String> causes = survival.causes();
        for (int t = 0; t < context.sessions().count() - 1; t++) {
            add("survival", "probability of surviving to the next session", t, Survival.SURVIVES);
            for (int c = 0; c < causes.size() && causes.size() > 1; c++) {
                String meaning = "probability of death of cause '" + causes.get(c) + "' before the next session";
                add("mortality." + causes.get(c), meaning, t, c);
            }
        }
    }

    private void add(String name, String meaning, int t, int fate) {
        context.surface(new Surface(name, meaning, t, List.of(), map -> fill(map, t, fate)));
    }

    private void fill(double[] map, int t, int fate) {
        if (probe == null) {
            probe = context.lives().probe();
            byPlace = readsPlace(survival);
        }
        Habitat habitat = context.habitat();
        probe.setSpan(t, t, 0);
        for (int cell = 0; cell < map.length; cell++) {
            if (cell == 0 || byPlace) {
                probe.setCentre(t, habitat.x(cell), habitat.y(cell));
                map[cell] = survival.probability(probe, t, fate);
            } else {
                map[cell] = map[0];
            }
        }
    }

    /** A part that reads more than predictors may read the centre in ways that cannot be seen from here. */
    static boolean readsPlace(Survival survival) {
        return !(survival instanceof LifeFactor.Classified)
                || survival.inputs().stream()
                        .anyMatch(input -> input instanceof Predictor predictor
                                && predictor.axes().contains(Axis.CELL));
    }
}
