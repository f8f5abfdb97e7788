package scr.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import scr.api.model.Curve;
import scr.api.result.Band;
import scr.api.result.CurveEstimate;

/** The posterior of a model's curves. */
public final class CurveSummary {
    private CurveSummary() {}

    /** Lays the curves out in one posterior state, and evaluates them in {@code count} states. */
    public static List<CurveEstimate> estimate(Supplier<List<Curve>> source, States states, int count) {
        List<Curve> curves = new ArrayList<>();
        states.visit(1, () -> curves.addAll(source.get()));
        List<VectorDraws> samples =
                curves.stream().map(curve -> new VectorDraws()).toList();
        states.visit(curves.isEmpty() ? 0 : count, () -> {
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
