package scr.plugin.summaries;

import java.util.ArrayList;
import java.util.List;
import scr.api.model.Curve;
import scr.api.result.Band;
import scr.api.result.CurveEstimate;
import scr.api.result.FittedModel;
import scr.api.result.Summary;

/** The posterior of a model's curves. They are laid out in one state, and evaluated in many. */
final class CurveSummary implements Summary<CurveEstimate> {
    private static final int SWEEPS_PER_STATE = 150;

    @Override
    public String name() {
        return "curves";
    }

    @Override
    public String summary() {
        return "The posterior of detection against distance, and of the effect of each covariate.";
    }

    @Override
    public Class<CurveEstimate> type() {
        return CurveEstimate.class;
    }

    @Override
    public List<CurveEstimate> summarise(FittedModel fit) {
        List<Curve> curves = new ArrayList<>();
        fit.visitStates(1, () -> {
            curves.addAll(fit.curves());
            fit.predictors().forEach(predictor -> curves.addAll(new CovariateEffects(predictor).curves(fit)));
        });
        List<VectorDraws> samples =
                curves.stream().map(curve -> new VectorDraws()).toList();
        fit.visitStates(curves.isEmpty() ? 0 : VectorDraws.affordable(fit, SWEEPS_PER_STATE), () -> {
            for (int k = 0; k < curves.size(); k++) {
                double[] values = new double[curves.get(k).points().size()];
                curves.get(k).values().accept(values);
                samples.get(k).add(values);
            }
        });
        List<CurveEstimate> estimates = new ArrayList<>();
        for (int k = 0; k < curves.size(); k++) {
            Curve curve = curves.get(k);
            List<Band> bands = new ArrayList<>();
            for (int i = 0; i < curve.points().size(); i++) {
                String label = curve.levels().isEmpty() ? "" : curve.levels().get(i);
                bands.add(samples.get(k).band(i, label, curve.points().get(i)));
            }
            estimates.add(new CurveEstimate(curve.name(), curve.meaning(), curve.argument(), List.copyOf(bands)));
        }
        return List.copyOf(estimates);
    }
}
