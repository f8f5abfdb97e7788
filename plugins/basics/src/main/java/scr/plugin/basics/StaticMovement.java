package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Predictor;
import scr.api.model.StateProcess;
import scr.support.model.InputGraph;

/** Centres never move. */
final class StaticMovement implements Movement {
    private final Intensity intensity;
    private final boolean timeless;

    StaticMovement(Intensity intensity) {
        this.intensity = intensity;
        timeless = !CellIntensity.changesBySession(intensity);
    }

    @Override
    public List<Input> inputs() {
        return List.of(intensity);
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t == life.firstCentre()) {
            return intensity.logDensity(life, t);
        }
        return life.x(t) == life.x(t - 1) && life.y(t) == life.y(t - 1) ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean draw(Life.Draft life, int t, RandomGenerator random) {
        if (t == life.firstCentre()) {
            intensity.draw(life, t, random);
        } else {
            life.setCentre(t, life.x(t - 1), life.y(t - 1));
        }
        return true;
    }

    @Override
    public double spread(Life life, int t) {
        return 0;
    }

    @Override
    public Optional<Intensity> placement() {
        return Optional.of(intensity);
    }

    @Override
    public boolean startsAtEntry() {
        return timeless;
    }

    /** The extension {@code static}. */
    static final class Kind implements StateProcess {
        static final String NAME = "static";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "An animal keeps one activity centre for life.";
        }

        @Override
        public Movement create(Context context, Intensity intensity) {
            context.describe("Activity centres do not move between sessions.");
            if (!intensity.placesRecruits()) {
                context.later(() -> warnOfChangingMaps(context, intensity));
            }
            return new StaticMovement(intensity);
        }

        private static void warnOfChangingMaps(Context context, Intensity intensity) {
            for (Predictor predictor : InputGraph.predictors(intensity).toList()) {
                for (Covariate covariate : predictor.sources()) {
                    if (covariate.axes().contains(Axis.SESSION)
                            && !context.population().isConditional()) {
                        context.warn(
                                "'" + covariate.name()
                                        + "' changes between sessions, but every centre is placed in the first session and never moves.",
                                "Only the first session's values are read, so its effect on density says nothing about the change.",
                                "Let centres move, put it in the formula of survival or recruitment, or write type = \"open-poisson\", whose recruits follow their own session.");
                    }
                }
            }
        }
    }
}
