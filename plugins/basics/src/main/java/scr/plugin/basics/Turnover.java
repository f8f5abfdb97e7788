package scr.plugin.basics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Lives;

/** Reports recruits, deaths and growth from each session to the next, under the label of the earlier one. */
final class Turnover {
    static final String EVER = "N.ever";

    private final Context context;
    private final List<String> causes;
    private final int[] entries;
    private final int[][] deaths;
    private int ever;
    private long version = Long.MIN_VALUE;

    Turnover(Context context, List<String> causes) {
        this.context = context;
        this.causes = causes;
        entries = new int[context.sessions().count()];
        deaths = new int[entries.length][causes.size()];
    }

    void report() {
        context.quantity(EVER, "animals alive in at least one session", false, () -> counted().ever);
        byStep("recruits", "animals that enter by the next session", t -> counted().entries[t + 1]);
        byStep("deaths", "deaths before the next session", t -> sum(counted().deaths[t]));
        if (causes.size() > 1) {
            IntStream.range(0, causes.size())
                    .forEach(c -> byStep(
                            "deaths." + causes.get(c),
                            "deaths of cause '" + causes.get(c) + "' before the next session",
                            t -> counted().deaths[t][c]));
        }
        byStep("growth", "abundance in the next session over that in this one", this::growth);
        int last = entries.length - 1;
        double span = IntStream.range(0, last)
                .mapToDouble(context.sessions()::interval)
                .sum();
        context.quantityUnlessTaken(
                "trend",
                "geometric mean of realised growth, per unit of time",
                () -> Math.pow(ratio(0, last), 1 / span));
    }

    private void byStep(String name, String meaning, IntToDoubleFunction value) {
        IntStream.range(0, entries.length - 1)
                .forEach(t -> context.quantity(
                        context.sessions().indexed(name, t), meaning, false, () -> value.applyAsDouble(t)));
    }

    private double growth(int t) {
        return ratio(t, t + 1);
    }

    private double ratio(int from, int to) {
        // An empty population counts as one animal, so that every draw is finite.
        return (double) context.lives().alive(to) / Math.max(1, context.lives().alive(from));
    }

    private static int sum(int[] counts) {
        int sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    private Turnover counted() {
        Lives lives = context.lives();
        if (version == lives.version()) {
            return this;
        }
        ever = 0;
        Arrays.fill(entries, 0);
        for (int[] byCause : deaths) {
            Arrays.fill(byCause, 0);
        }
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            if (life.entry() != Life.NEVER) {
                ever++;
                entries[life.entry()]++;
            }
            if (life.dies()) {
                deaths[life.last()][life.cause()]++;
            }
        }
        version = lives.version();
        return this;
    }
}
