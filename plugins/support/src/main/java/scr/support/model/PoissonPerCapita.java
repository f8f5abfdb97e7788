package scr.support.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Crowd;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.model.Scope;
import scr.api.model.Sessions;

/**
 * Recruitment into an unbounded population, in which the recruits of session t + 1 are Poisson with mean gamma x
 * interval x P, for P parents alive in t.
 *
 * <p>The log density is split into three factors: each recruit's log(gamma x interval), which is this one; its log P;
 * and each parent's -gamma x interval. Only the second couples the animals, and it reads no parameter, so gamma may
 * read a {@link Crowd}.
 *
 * @since 0.2.0
 */
public final class PoissonPerCapita implements Recruitment, LifeFactor.Classified {
    private static final double TYPICAL_PER_STEP = 0.25;

    private final Sessions sessions;
    private final Predictor gamma;
    private final ParentTotals totals;

    /** Which animals count as parents. */
    @FunctionalInterface
    public interface Parenthood extends Input {
        /** Returns whether a life is a living parent in session {@code t}. */
        boolean includes(Life life, int t);
    }

    /**
     * Creates it in the context of {@code [recruitment]}, and adds the other two factors. A gamma that differs between
     * recruits is refused.
     */
    public PoissonPerCapita(Context context, Predictor gamma, Parenthood parents) {
        requireCommon(context, gamma);
        this.gamma = gamma;
        sessions = context.sessions();
        totals = new ParentTotals(context, parents);
        context.add(totals);
        context.add(new Exposure(parents));
    }

    /**
     * Adds the predictor {@code gamma} of {@code [recruitment]}, by default around a quarter of a recruit in a mean
     * interval.
     */
    public static Predictor gamma(Context context, String meaning) {
        Sessions sessions = context.sessions();
        double interval = IntStream.range(0, sessions.count() - 1)
                .mapToDouble(sessions::interval)
                .average()
                .orElse(1);
        return context.predictor(Rate.positive("gamma", meaning, TYPICAL_PER_STEP / interval, 1), Scope.STEPS);
    }

    /** Refuses a gamma that varies with anything but the session and the population's size. */
    public static void requireCommon(Context context, Predictor gamma) {
        for (Covariate covariate : gamma.covariates()) {
            if (!Set.of(Axis.SESSION, Axis.CROWD).containsAll(covariate.axes())) {
                throw context.settings()
                        .error(
                                "gamma",
                                "Without M, gamma gives the number of recruits, so it cannot vary by '"
                                        + covariate.name() + "': an animal has no place or trait before it enters.",
                                "Put habitat covariates and local_density() in the formula 'settle', which says where recruits appear.");
            }
        }
    }

    /** Returns which animals count as parents. */
    public Parenthood parents() {
        return totals.parents();
    }

    private double rate(Life life, int t) {
        return gamma.value(life, t) * sessions.interval(t);
    }

    @Override
    public List<Input> inputs() {
        return List.of(gamma, totals);
    }

    @Override
    public double logDensity(Life life, int t) {
        return outcome(life, t) == 0 ? 0 : Math.log(rate(life, t - 1));
    }

    @Override
    public int outcomes() {
        return sessions.count();
    }

    @Override
    public int outcome(Life life, int t) {
        return life.entry() == t ? t : 0;
    }

    @Override
    public OptionalDouble expectedRecruits(Life recruit, int t) {
        return OptionalDouble.of(rate(recruit, t - 1) * totals.otherParents(recruit.slot(), t - 1));
    }

    /** Returns 0: among unlimited animals, no given one enters. */
    @Override
    public double probability(Life life, int t) {
        return 0;
    }

    @Override
    public boolean dependsOnPlace() {
        return false;
    }

    /** Each parent's share of minus the Poisson mean. */
    private final class Exposure implements LifeFactor.Classified {
        private final Parenthood parents;

        Exposure(Parenthood parents) {
            this.parents = parents;
        }

        @Override
        public Role role() {
            return Role.OTHER;
        }

        @Override
        public List<Input> inputs() {
            return List.of(gamma, parents);
        }

        @Override
        public double logDensity(Life life, int t) {
            return outcome(life, t) == 0 ? 0 : -rate(life, t);
        }

        @Override
        public int outcomes() {
            return sessions.count();
        }

        @Override
        public int outcome(Life life, int t) {
            return t + 1 < sessions.count() && parents.includes(life, t) ? t + 1 : 0;
        }
    }
}
