package scr.plugin.integrated;

import java.util.List;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Predictor;

/** Per-capita recruitment whose gamma differs between animals or reads others, so that each has a term of its own. */
final class VaryingPerCapita extends PerCapita implements LifeFactor.Classified {
    private final ParentCount crowd;

    VaryingPerCapita(Context context, Predictor gamma, Parents parents) {
        super(context.sessions(), gamma, parents);
        crowd = new ParentCount(context, parents, pool, false);
    }

    @Override
    double rate(Life life, int t) {
        return gamma.value(life, t) * intervals[t];
    }

    @Override
    public List<Input> inputs() {
        return List.of(gamma, crowd);
    }

    @Override
    public int outcomes() {
        return 2 * (intervals.length + 1);
    }

    @Override
    public int outcome(Life life, int t) {
        return 2 * t + (life.entry() == t ? 1 : 0);
    }
}
