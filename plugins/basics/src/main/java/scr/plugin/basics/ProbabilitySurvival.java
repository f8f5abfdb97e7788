package scr.plugin.basics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Link;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Sessions;
import scr.api.model.Survival;

/** An animal survives an interval with probability {@code phi} to the power of its length. */
final class ProbabilitySurvival implements Survival, LifeFactor.Classified {
    private static final List<String> CAUSES = List.of("death");

    /** Above this, 1 - phi has lost too many digits and is taken from the link scale. */
    private static final double NEARLY_ONE = 1 - 1e-6;

    private final Predictor phi;
    private final double[] intervals;
    private final Point point = new Point();

    private ProbabilitySurvival(Predictor phi, double[] intervals) {
        this.phi = phi;
        this.intervals = intervals;
    }

    @Override
    public List<Input> inputs() {
        return List.of(phi);
    }

    @Override
    public List<String> causes() {
        return CAUSES;
    }

    @Override
    public double probability(Life life, int t, int fate) {
        double perUnit = phi.value(life, t);
        if (intervals[t] == 1 && perUnit < NEARLY_ONE) {
            return fate == SURVIVES ? perUnit : 1 - perUnit;
        }
        double logSurvival = intervals[t] * (perUnit < NEARLY_ONE ? Math.log(perUnit) : logNearOne(life, t));
        return fate == SURVIVES ? Math.exp(logSurvival) : -Math.expm1(logSurvival);
    }

    private double logNearOne(Life life, int t) {
        double eta = phi.linked(point.at(life, t));
        return phi.rate().link() == Link.LOGIT ? -Math.log1p(Math.exp(-eta)) : Math.log1p(-Math.exp(-Math.exp(eta)));
    }

    @Override
    public int outcomes() {
        return 2 * intervals.length;
    }

    @Override
    public int outcome(Life life, int t) {
        return 2 * t + (t < life.last() ? 0 : 1);
    }

    /** The extension {@code probability}. */
    static final class Kind implements Survival.Type {
        static final String NAME = "probability";

        private static final double TYPICAL = 0.7;

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "An animal survives to the next session with probability phi^interval.";
        }

        @Override
        public List<Key> keys() {
            return List.of(
                    Key.formula("phi", "The probability of surviving one unit of time."),
                    Key.text("link", "\"logit\" (default), or \"cloglog\" for phi = 1 - exp(-exp(eta))."));
        }

        @Override
        public Survival create(Context context) {
            Link link =
                    context.settings().choice("link", "logit", "cloglog").equals("logit") ? Link.LOGIT : Link.CLOGLOG;
            Sessions sessions = context.sessions();
            double[] intervals = IntStream.range(0, sessions.count() - 1)
                    .mapToDouble(sessions::interval)
                    .toArray();
            // Survival over a mean interval is uniform by default, whether times are in days or in years.
            double mean = Arrays.stream(intervals).average().orElse(1);
            String prior = mean == 1 ? "uniform(0, 1)" : "beta(" + (float) mean + ", 1)";
            Rate phi = new Rate("phi", "survival per unit of time", link, Math.pow(TYPICAL, 1 / mean), prior);
            context.describe("An animal survives to the next session with probability phi^interval.");
            return new ProbabilitySurvival(context.predictor(phi, Scope.STEPS), intervals);
        }
    }
}
