package scr.plugin.integrated;

import java.util.List;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Coupling;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Predictor;

/** Per-capita recruitment with one gamma for all animals, so that the log density follows from counts alone. */
final class CommonPerCapita extends PerCapita implements Coupling, LifeFactor.Summed {
    private final Context context;
    private final double[] rates;
    private boolean altered;
    private long counted = -1;

    CommonPerCapita(Context context, Predictor gamma, Parents parents) {
        super(context.sessions(), gamma, parents);
        this.context = context;
        rates = new double[pool.steps()];
    }

    @Override
    double rate(Life life, int t) {
        return rates[t];
    }

    @Override
    public List<Input> inputs() {
        return List.of(gamma, parents);
    }

    @Override
    public void rebuild() {
        Lives lives = context.lives();
        for (int t = 0; t < rates.length; t++) {
            rates[t] = gamma.value(lives.get(0), t) * intervals[t];
        }
        if (counted != lives.version()) {
            pool.rebuild(lives);
            counted = lives.version();
        }
    }

    @Override
    public double total() {
        double sum = 0;
        for (int t = 0; t < rates.length; t++) {
            int waiting = pool.otherWaiting(-1, t);
            sum += terms(share(rates[t], pool.otherParents(-1, t), waiting), pool.otherEntering(-1, t), waiting);
        }
        return sum;
    }

    private static double terms(double p, int entering, int waiting) {
        return (entering > 0 ? entering * Math.log(p) : 0)
                + (waiting > entering ? (waiting - entering) * Math.log(1 - p) : 0);
    }

    @Override
    public double propose(Change change) {
        altered = pool.isAlteredBy(change);
        if (!altered) {
            return 0;
        }
        double sum = 0;
        for (int t = 0; t < rates.length; t++) {
            if (pool.isAlteredBy(change, t)) {
                sum += others(change.now(), t) - others(change.was(), t);
            }
        }
        return sum;
    }

    /** Returns all other lives' terms for the step from session {@code t}, with this life in its slot. */
    private double others(Life life, int t) {
        int slot = life.slot();
        int waiting = pool.otherWaiting(slot, t);
        double p = share(
                rates[t],
                pool.otherParents(slot, t) + RecruitmentCounts.one(parents.includes(life, t)),
                waiting + RecruitmentCounts.one(life.entry() > t));
        return terms(p, pool.otherEntering(slot, t), waiting);
    }

    @Override
    public void commit(Change change) {
        if (altered) {
            pool.put(change.now());
        }
    }

    @Override
    public void discard(Change change) {
        // The counts move only on commit.
    }
}
