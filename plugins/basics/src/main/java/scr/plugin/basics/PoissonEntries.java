package scr.plugin.basics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.JointFactor;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Role;

/**
 * Entries that are Poisson with mean m<sub>t</sub> in each of some sessions: log m<sub>t</sub> for each life, and
 * -m<sub>t</sub> once.
 */
class PoissonEntries implements LifeFactor.Summed {
    private final Context context;
    private final int from;
    private final int to;
    private final Input input;
    private final IntToDoubleFunction logMean;
    private final int[] counts;
    private long version = Long.MIN_VALUE;

    /** Creates the lives' factor for the sessions from {@code from} to before {@code to}, and adds the other. */
    PoissonEntries(Context context, int from, int to, Input input, IntToDoubleFunction logMean) {
        this.context = context;
        this.from = from;
        this.to = to;
        this.input = input;
        this.logMean = logMean;
        counts = new int[context.sessions().count()];
        context.add(new NoOthers(from, to, input, logMean));
    }

    @Override
    public Role role() {
        return Role.ENTRY;
    }

    @Override
    public List<Input> inputs() {
        return List.of(input);
    }

    @Override
    public double logDensity(Life life, int t) {
        return life.entry() == t && t >= from && t < to ? logMean.applyAsDouble(t) : 0;
    }

    @Override
    public double total() {
        Lives lives = context.lives();
        if (version != lives.version()) {
            Arrays.fill(counts, 0);
            for (int slot = 0; slot < lives.size(); slot++) {
                int entry = lives.get(slot).entry();
                if (entry != Life.NEVER) {
                    counts[entry]++;
                }
            }
            version = lives.version();
        }
        double sum = 0;
        for (int t = from; t < to; t++) {
            sum += counts[t] == 0 ? 0 : counts[t] * logMean.applyAsDouble(t);
        }
        return sum;
    }

    /** The probability that no other animal enters. */
    private record NoOthers(int from, int to, Input input, IntToDoubleFunction logMean) implements JointFactor {
        @Override
        public List<Input> inputs() {
            return List.of(input);
        }

        @Override
        public double logDensity() {
            double sum = 0;
            for (int t = from; t < to; t++) {
                sum -= Math.exp(logMean.applyAsDouble(t));
            }
            return sum;
        }
    }
}
