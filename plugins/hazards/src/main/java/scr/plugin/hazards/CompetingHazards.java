package scr.plugin.hazards;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Sessions;
import scr.api.model.Settings;
import scr.api.model.Survival;

/** Survival is exp(-interval x sum of m), and a death is of cause c with probability m_c / sum of m. */
final class CompetingHazards implements Survival, LifeFactor.Classified {
    /** Keeps sums and ratios of hazards finite wherever a sampler looks. */
    private static final double CERTAIN = 1e300;

    private final List<String> causes;
    private final Predictor[] hazards;
    private final double[] intervals;
    private final double[] rates;

    private CompetingHazards(List<String> causes, Predictor[] hazards, double[] intervals) {
        this.causes = causes;
        this.hazards = hazards;
        this.intervals = intervals;
        rates = new double[hazards.length];
    }

    @Override
    public List<Input> inputs() {
        return List.of(hazards);
    }

    @Override
    public List<String> causes() {
        return causes;
    }

    /** Fills in each cause's hazard, and returns their sum. */
    private double total(Life life, int t) {
        double total = 0;
        for (int c = 0; c < hazards.length; c++) {
            double rate = hazards[c].value(life, t);
            rates[c] = rate > CERTAIN ? CERTAIN : rate;
            total += rates[c];
        }
        return total;
    }

    @Override
    public double probability(Life life, int t, int fate) {
        double total = total(life, t);
        if (fate == SURVIVES) {
            return Math.exp(-intervals[t] * total);
        }
        return total == 0 ? 0 : -Math.expm1(-intervals[t] * total) * (rates[fate] / total);
    }

    @Override
    public double logDensity(Life life, int t) {
        return t < life.last() ? -intervals[t] * total(life, t) : Math.log(probability(life, t, life.cause()));
    }

    @Override
    public int draw(Life life, int t, RandomGenerator random) {
        double total = total(life, t);
        if (random.nextExponential() >= intervals[t] * total) {
            return SURVIVES;
        }
        double rest = total * random.nextDouble();
        int cause = 0;
        while (cause < rates.length - 1 && rest >= rates[cause]) {
            rest -= rates[cause++];
        }
        return cause;
    }

    @Override
    public int outcomes() {
        return intervals.length * (hazards.length + 1);
    }

    @Override
    public int outcome(Life life, int t) {
        return t * (hazards.length + 1) + (t < life.last() ? 0 : 1 + life.cause());
    }

    /** The extension {@code hazards}. */
    static final class Kind implements Survival.Type {
        private static final String CAUSES = "causes";

        /** The hazard of all causes over one interval at which default priors are centred: survival of 0.7. */
        private static final double TYPICAL = 0.35;

        @Override
        public String name() {
            return "hazards";
        }

        @Override
        public String summary() {
            return "Competing causes of death with hazards m: survival is exp(-interval x sum of m), and a death is of"
                    + " cause c with probability m_c / sum of m.";
        }

        @Override
        public List<Key> keys() {
            return List.of(new Key(CAUSES, Key.Kind.TABLE, "Each cause's name, with a formula for its log hazard."));
        }

        @Override
        public List<String> citations() {
            return List.of(HazardsPlugin.MILLERET);
        }

        @Override
        public Survival create(Context context) {
            Settings table = context.settings().table(CAUSES);
            List<String> causes = List.copyOf(table.keys());
            if (causes.isEmpty()) {
                throw context.settings()
                        .error(
                                CAUSES,
                                "'hazards' needs at least one cause of death.",
                                "Add a [survival.causes] table with lines such as hunting = \"~ 1\" and other = \"~ 1\".");
            }
            Sessions sessions = context.sessions();
            double[] intervals = IntStream.range(0, sessions.count() - 1)
                    .mapToDouble(sessions::interval)
                    .toArray();
            double typical =
                    TYPICAL / causes.size() / Arrays.stream(intervals).average().orElse(1);
            Predictor[] hazards = new Predictor[causes.size()];
            for (int c = 0; c < hazards.length; c++) {
                String cause = checkedName(table, causes.get(c));
                Rate rate = Rate.positive(cause, "hazard of cause '" + cause + "', per unit of time", typical, 1.5);
                hazards[c] = context.predictor(table, cause, rate, Scope.STEPS);
            }
            context.describe(
                    "The causes of death (" + String.join(", ", causes) + ") compete: an animal survives to the"
                            + " next session with probability exp(-interval x sum of their hazards).");
            return new CompetingHazards(causes, hazards, intervals);
        }

        private static String checkedName(Settings table, String cause) {
            if (!cause.matches("\\p{L}[\\p{L}\\p{N}_-]*")) {
                throw table.error(
                        cause,
                        "The cause '" + cause + "' cannot name parameters and maps.",
                        "Start with a letter, and use only letters, digits, '_' and '-'.");
            }
            return cause;
        }
    }
}
