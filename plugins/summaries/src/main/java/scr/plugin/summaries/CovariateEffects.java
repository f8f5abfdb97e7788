package scr.plugin.summaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.model.Covariate;
import scr.api.model.Curve;
import scr.api.model.Effect;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.result.ModelState;
import scr.support.model.PredictorPoints;

/**
 * How one predictor changes with each of its covariates. Other numbers are held at their means, other factors at their
 * first levels, and random effects at their averages. A column and its transformations move together.
 */
final class CovariateEffects {
    private static final int MOST_LEVELS = 60;

    private final Predictor predictor;
    private final Scope scope;

    CovariateEffects(Predictor predictor) {
        this.predictor = predictor;
        scope = predictor.scope();
    }

    /** Returns a curve for each covariate, over the values that it takes in the model's current state. */
    List<Curve> curves(ModelState model) {
        Map<String, Covariate> sources = new LinkedHashMap<>();
        for (Covariate covariate : predictor.sources()) {
            if (!(covariate instanceof Effect)) {
                sources.putIfAbsent(key(covariate), covariate);
            }
        }
        List<Point> points = sources.isEmpty() ? List.of() : PredictorPoints.of(model, predictor);
        if (points.isEmpty()) {
            return List.of();
        }
        Map<String, Double> held = new HashMap<>();
        List<Curve> curves = new ArrayList<>();
        sources.forEach((key, covariate) -> {
            double[] values =
                    points.stream().mapToDouble(covariate::value).sorted().toArray();
            List<String> levels = covariate.levels();
            held.put(key, levels.isEmpty() ? Arrays.stream(values).average().orElse(0) : values[0]);
            if (values[0] < values[values.length - 1] && levels.size() <= MOST_LEVELS) {
                curves.add(curve(covariate, values, held));
            }
        });
        return curves;
    }

    private Curve curve(Covariate covariate, double[] sorted, Map<String, Double> held) {
        boolean isFactor = !covariate.levels().isEmpty();
        List<Double> distinct = Arrays.stream(sorted).distinct().boxed().toList();
        boolean isFlag = !isFactor && distinct.equals(List.of(0.0, 1.0));
        List<Double> at = isFactor || isFlag ? distinct : Curve.between(sorted[0], sorted[sorted.length - 1]);
        List<String> labels = isFactor
                ? at.stream()
                        .map(level -> covariate.levels().get(level.intValue()))
                        .toList()
                : isFlag ? List.of("0", "1") : List.of();
        Rate rate = predictor.rate();
        // Over cells there is no intercept, so only ratios mean anything.
        boolean relative = scope.isRelative();
        String meaning = rate.meaning()
                + (relative ? ", as a multiple of that at " + (isFactor ? "the first level" : "the mean") : "");
        return new Curve(rate.name(), meaning, covariate.name(), at, labels, out -> {
            double origin = relative ? linked(held) : 0;
            Map<String, Double> values = new HashMap<>(held);
            for (int k = 0; k < out.length; k++) {
                values.put(key(covariate), at.get(k));
                out[k] = rate.link().inverse(linked(values) - origin);
            }
        });
    }

    private double linked(Map<String, Double> values) {
        return predictor.linkedAt(covariate -> value(covariate, values));
    }

    private static double value(Covariate covariate, Map<String, Double> values) {
        if (covariate instanceof Effect effect) {
            double sum = 0;
            for (int level = 0; level < effect.classes(); level++) {
                sum += effect.coefficient(level);
            }
            return sum / Math.max(1, effect.classes());
        }
        return values.getOrDefault(key(covariate), 0.0);
    }

    /** A column may be read both as a number and as a factor. */
    private static String key(Covariate covariate) {
        return covariate.levels().isEmpty() ? covariate.name() : "factor " + covariate.name();
    }
}
