package scr.plugin.habitatuse;

import java.util.List;
import java.util.function.Function;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.DetectionFunction;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Shape;

/** The {@code habitat-use} detection function: Zhao and Shen's equation 1. */
final class HabitatUseFunction implements DetectionFunction {
    static final String NAME = "habitat-use";
    static final String TIME = "time";
    static final String MAP = "habitat_use";

    private static final String KAPPA = "decay of habitat use per unit of distance";
    private static final Rate SELECTION = Rate.positive("selection", "selection of a cell", 1, 1);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "The time spent in the detector's habitat cell: time x w / sum of w over all cells, with w ="
                + " exp(-kappa d + selection).";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.number(TIME, "The time that each animal shares among the cells in a session (1)."),
                Key.formula("kappa", "The " + KAPPA + " (log link)."),
                Key.formula(SELECTION.name(), "The log weight of a cell, from its covariates, without an intercept."));
    }

    @Override
    public List<String> citations() {
        return List.of(HabitatUsePlugin.ZHAO_SHEN);
    }

    @Override
    public boolean needsRate() {
        return true;
    }

    @Override
    public Shape create(Context context, Function<Rate, Predictor> predictors) {
        double time = context.settings().number(TIME, 1);
        if (!(time > 0) || Double.isInfinite(time)) {
            throw context.settings()
                    .error(TIME, "'time' is " + time + ".", "Give the length of a session's survey, above 0.");
        }
        Predictor kappa = predictors.apply(Rate.positive("kappa", KAPPA, 1.5 / context.spacing(), 1.5));
        HabitatUseShape shape = new HabitatUseShape(context, kappa, context.predictor(SELECTION, Scope.CELLS), time);
        if (context.settings().path().equals("detection")
                && !kappa.axes().contains(Axis.DETECTOR)
                && !kappa.axes().contains(Axis.OCCASION)) {
            shape.map(MAP);
        }
        return shape;
    }
}
