package scr.plugin.basics;

import java.util.List;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Recruitment;
import scr.api.model.Scope;
import scr.api.model.Settings;

/** One that has not yet entered does so with probability {@code gamma}. */
final class EntryRecruitment implements Recruitment, LifeFactor.Classified {
    private static final int OPENING = 0;
    private static final int WAITS = 1;
    private static final int ENTERS = 2;

    private final Predictor gamma;

    private EntryRecruitment(Predictor gamma) {
        this.gamma = gamma;
    }

    @Override
    public List<Input> inputs() {
        return List.of(gamma);
    }

    @Override
    public double probability(Life life, int t) {
        return gamma.value(life, t - 1);
    }

    @Override
    public boolean dependsOnPlace() {
        return gamma.axes().contains(Axis.CELL);
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t == life.opens()) {
            return 0;
        }
        double p = probability(life, t);
        return Math.log(life.entry() == t ? p : 1 - p);
    }

    @Override
    public int outcomes() {
        return ENTERS + 1;
    }

    @Override
    public int outcome(Life life, int t) {
        if (t == life.opens()) {
            return OPENING;
        }
        return life.entry() == t ? ENTERS : WAITS;
    }

    /** The extension {@code entry}. */
    static final class Kind implements Recruitment.Type {
        static final String NAME = "entry";

        private static final Rate GAMMA =
                Rate.probability("gamma", "probability that one not yet entered does so by the next session", 0.15);

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "An individual that has not yet entered does so with probability gamma.";
        }

        @Override
        public List<Key> keys() {
            return List.of(Key.formula("gamma", "The probability of entering by the next session (logit link)."));
        }

        @Override
        public Recruitment create(Context context) {
            Predictor gamma = context.predictor(GAMMA, Scope.STEPS);
            Settings population = context.modelFile().table("population");
            if (!population.has("augment") && (context.isSimulating() || !isFreeBySession(context, gamma))) {
                throw population.error(
                        "augment",
                        "Under 'entry' recruitment, gamma is a share of the M individuals that have not yet entered,"
                                + " so M is part of what it means.",
                        context.isSimulating()
                                ? "Add 'augment' to [population]."
                                : "Add 'augment' to [population], or write gamma = \"~ 0 + session\" under [recruitment].");
            }
            context.describe(
                    "Between sessions, each individual that has not yet entered does so with probability gamma.");
            return new EntryRecruitment(gamma);
        }

        private static boolean isFreeBySession(Context context, Predictor gamma) {
            Predictor bySession = gamma.part(covariates -> covariates.size() == 1
                    && !(covariates.get(0) instanceof Effect)
                    && covariates.get(0).name().equals("session"));
            return context.sessions().count() == 2 || !bySession.covariates().isEmpty();
        }
    }
}
