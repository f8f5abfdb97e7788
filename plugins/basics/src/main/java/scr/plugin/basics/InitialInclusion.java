package scr.plugin.basics;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Rate;
import scr.api.model.Role;

/** Whether each of the M individuals is alive in the session in which its life opens: a binomial in {@code psi}. */
final class InitialInclusion implements LifeFactor.Summed {
    static final Rate PSI = Rate.probability("psi", "share of the M individuals that are present", 0.4);

    private final Context context;
    private final List<Input> inputs;
    private final IntToDoubleFunction psi;
    private final int[] sizes;
    private final int[] firstSlots;
    private final int[] exact;

    /** Creates it for lives that open in the first {@code openings} sessions. */
    InitialInclusion(Context context, int openings, List<Input> inputs, IntToDoubleFunction psi) {
        this.context = context;
        this.inputs = inputs;
        this.psi = psi;
        sizes = new int[openings];
        firstSlots = new int[openings];
        double[] truth = context.truthInstead("N", PSI.name());
        exact = truth.length == 0
                ? new int[0]
                : Augmentation.counts(context.modelFile().table("truth"), "N", truth, openings, 0);
    }

    /** Returns the abundance that a simulation must have in a session, if {@code [truth]} gives it. */
    OptionalInt exact(int t) {
        return exact.length == 0 ? OptionalInt.empty() : OptionalInt.of(exact[t]);
    }

    /** Notes how many lives open in a session. Sessions are given in order. */
    void setSize(int t, int size) {
        sizes[t] = size;
        firstSlots[t] = t == 0 ? 0 : firstSlots[t - 1] + sizes[t - 1];
    }

    /** Returns M x psi. */
    double expected(int t) {
        return exact.length > 0 ? exact[t] : sizes[t] * psi.applyAsDouble(t);
    }

    double probability(Life life) {
        int t = life.opens();
        if (exact.length > 0) {
            return life.slot() - firstSlots[t] < exact[t] ? 1 : 0;
        }
        return psi.applyAsDouble(t);
    }

    @Override
    public Role role() {
        return Role.ENTRY;
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t != life.opens()) {
            return 0;
        }
        double p = probability(life);
        return Math.log(life.entry() == t ? p : 1 - p);
    }

    @Override
    public double total() {
        double sum = 0;
        for (int t = 0; t < sizes.length; t++) {
            double p = psi.applyAsDouble(t);
            int present = context.lives().alive(t);
            int absent = sizes[t] - present;
            sum += (present > 0 ? present * Math.log(p) : 0) + (absent > 0 ? absent * Math.log1p(-p) : 0);
        }
        return sum;
    }
}
