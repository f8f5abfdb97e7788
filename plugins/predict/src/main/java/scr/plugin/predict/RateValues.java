package scr.plugin.predict;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import scr.api.model.Axis;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.result.FittedModel;
import scr.api.result.Quantity;
import scr.support.model.TraitClasses;

/**
 * The natural value of a predictor. One that only compares cells is divided by its mean over the habitat. If it is the
 * density of a population with an M, or differs between classes of animals, it is then multiplied by {@code D.expected}
 * and by the class's share.
 */
final class RateValues {
    static final String DENSITY = "density";

    private final FittedModel fit;
    private final Predictor predictor;
    private final TraitClasses classes;
    private final boolean byClass;
    private final boolean scaled;
    private final Map<List<Integer>, DoubleSupplier> means = new HashMap<>();

    RateValues(FittedModel fit, Predictor predictor) {
        this.fit = fit;
        this.predictor = predictor;
        byClass =
                predictor.scope().kind() == Scope.Kind.CELLS && predictor.axes().contains(Axis.TRAIT);
        classes = new TraitClasses(
                fit.lives(),
                byClass ? TraitClasses.classifiers(predictor.covariates()).orElseThrow() : List.of());
        scaled = (byClass || predictor.scope().isRelative())
                && predictor.rate().name().equals(DENSITY)
                && quantity("D.expected", 0).isPresent();
    }

    /** Returns a session's reported quantity, if the model has it. */
    Optional<Quantity> quantity(String stem, int t) {
        return fit.quantities().stream()
                .filter(each -> each.name().equals(fit.sessions().indexed(stem, t)))
                .findFirst();
    }

    TraitClasses classes() {
        return classes;
    }

    private boolean isNormalised() {
        // The mean of a crowd over the habitat is no function of the parameters.
        return scaled || (predictor.scope().isRelative() && !predictor.axes().contains(Axis.CROWD));
    }

    boolean needsSession() {
        return isNormalised()
                && (predictor.axes().contains(Axis.SESSION)
                        || fit.habitat().isBySession()
                        || (scaled && fit.population().separatesSessions()));
    }

    /** Returns a class's mean of exp(eta) over a session's habitat, at the current parameters. */
    double habitatMean(int index, int t) {
        return means.computeIfAbsent(List.of(index, t), key -> {
                    int[] cells = fit.habitat().cellsOf(fit.sessions().label(t));
                    double[] eta = new double[cells.length];
                    Consumer<double[]> table =
                            predictor.tabulate(cells.length, k -> classes.at(index, fit.habitat(), cells[k], t));
                    return () -> {
                        table.accept(eta);
                        return Arrays.stream(eta).map(Math::exp).average().orElseThrow();
                    };
                })
                .getAsDouble();
    }

    Predictions predict(PredictionRows rows) {
        Rate rate = predictor.rate();
        boolean firstOnly = rate.name().equals(DENSITY)
                && (scaled || !isNormalised())
                && fit.sessions().count() > 1
                && !fit.population().separatesSessions();
        String meaning = (scaled
                        ? quantity("D.expected", 0).orElseThrow().meaning()
                        : rate.meaning() + (isNormalised() ? ", as a multiple of the habitat's mean" : ""))
                + (byClass ? ", of that class" : "")
                + (firstOnly ? ", in the first session" : "");
        return rows.predict(rate.name(), meaning, values -> {
            Map<List<Integer>, Double> factors = new HashMap<>();
            Arrays.setAll(
                    values,
                    row -> rate.link().inverse(rows.linked(predictor, row))
                            * (!isNormalised()
                                    ? 1
                                    : factors.computeIfAbsent(
                                            List.of(
                                                    classes.classOf(source -> rows.value(source, row)),
                                                    rows.session(row)),
                                            key -> factor(key.get(0), key.get(1), firstOnly))));
        });
    }

    private double factor(int index, int t, boolean firstOnly) {
        return (scaled
                        ? quantity("D.expected", firstOnly ? 0 : t)
                                        .orElseThrow()
                                        .value()
                                        .getAsDouble()
                                * classes.share(index)
                        : 1)
                / habitatMean(index, t);
    }
}
