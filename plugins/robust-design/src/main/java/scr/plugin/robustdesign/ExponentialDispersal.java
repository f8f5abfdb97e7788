package scr.plugin.robustdesign;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Intensity;
import scr.api.model.Movement;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.StateProcess;

/** Movement in a uniform direction, over an exponential distance. */
final class ExponentialDispersal implements StateProcess {
    @Override
    public String name() {
        return "exponential";
    }

    @Override
    public String summary() {
        return "Between sessions a centre moves in a uniform direction, over an exponential distance.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.formula("distance", "The mean distance moved from one session to the next."),
                Key.text(
                        "edge",
                        "\"closed\" (default): steps are weighted by intensity and normalised over the habitat; "
                                + "\"open\": they may leave it."));
    }

    @Override
    public List<String> citations() {
        return List.of(RobustDesignPlugin.ERGON_GARDNER);
    }

    @Override
    public Movement create(Context context, Intensity intensity) {
        boolean open = context.settings().choice("edge", "closed", "open").equals("open");
        Predictor distance = context.predictor(
                Rate.positive("distance", "mean distance moved between sessions", context.spacing(), 1.5), Scope.STEPS);
        context.describe("Between sessions a centre moves in a uniform direction, over an exponential distance, and "
                + (open ? "may leave the habitat." : "settles in the habitat."));
        Settlement settlement = open
                ? null
                : new Settlement(
                        context.habitat(),
                        intensity,
                        context.shared("exponential step masses", StepMass.class, StepMass::new));
        return new ExponentialSteps(intensity, distance, settlement, anywhere(distance), context.spacing());
    }

    /** Leaves out what depends on the centre, which must not guide proposals for it. */
    private static Predictor anywhere(Predictor distance) {
        Set<Axis> placed = EnumSet.of(Axis.CELL, Axis.CROWD);
        return Collections.disjoint(distance.axes(), placed)
                ? distance
                : distance.part(
                        covariates -> covariates.stream().allMatch(c -> Collections.disjoint(c.axes(), placed)));
    }
}
