package scr.plugin.formulas;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Axis;
import scr.api.model.Basis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Scope;
import scr.support.text.Numbers;

/** The functions {@code log()}, {@code scale()} and powers, for the covariates of one formula. */
record Transformations(Scope scope, Location where, Covariates covariates, Context context) {
    private static final int TYPICAL = 101;

    /** Returns a covariate's values where they can be listed, and otherwise typical ones. */
    double[] sample(Covariate covariate) {
        if (Covariates.isListable(covariate)) {
            return covariates.values(covariate, scope, where);
        }
        double[] typical = covariate.typicalValues();
        if (typical.length > 0) {
            return typical;
        }
        double[] even =
                IntStream.range(0, TYPICAL).mapToDouble(k -> k - TYPICAL / 2).toArray();
        double unit = covariate.spread() / CovariateValues.sd(even);
        return Arrays.stream(even).map(value -> value * unit).toArray();
    }

    /**
     * Returns the occasion or the session as a number: its label, or its place if the labels are not numbers. Any other
     * factor is refused.
     */
    Covariate asNumber(Atom call, Covariate covariate) {
        List<String> levels = covariate.levels();
        if (covariate instanceof Effect || covariate instanceof Basis) {
            throw InputException.at(
                    where, "'" + call + "' transforms a term that has effects of its own.", "Write the term alone.");
        }
        if (levels.isEmpty()) {
            return covariate;
        }
        if (!List.of("occasion", "session").contains(covariate.name())) {
            throw InputException.at(
                    where,
                    "'" + call + "' needs numbers, but '" + covariate.name() + "' is a factor.",
                    "Use a column of numbers.");
        }
        double[] labels = levels.stream()
                .mapToDouble(label -> label.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(label) : Double.NaN)
                .toArray();
        if (Arrays.stream(labels).anyMatch(Double::isNaN)) {
            Arrays.setAll(labels, k -> k + 1);
            context.describe("In " + call + ", the " + covariate.name() + "s count from 1.");
        }
        return derive(covariate.name(), covariate, level -> labels[(int) level]);
    }

    Covariate standardise(String name, Covariate source) {
        double[] values = sample(source);
        double mean = CovariateValues.mean(values);
        double sd = CovariateValues.sd(values);
        if (!Covariates.isListable(source)) {
            context.describe(name + " is (" + source.name() + " - "
                    + Numbers.format(Math.abs(mean) < 1e-9 * sd ? 0 : mean, 4) + ") / " + Numbers.format(sd, 4) + ".");
        }
        return derive(name, source, value -> (value - mean) / sd);
    }

    Covariate derive(String name, Covariate source, DoubleUnaryOperator function) {
        DoubleUnaryOperator checked = value -> {
            double result = function.applyAsDouble(value);
            if (!Double.isFinite(result)) {
                throw InputException.at(
                        where,
                        "'" + name + "' has no value where '" + source.name() + "' is " + Numbers.format(value, 6)
                                + ".",
                        Covariates.isListable(source)
                                ? "Correct the data, or give the transformed values as a column of their own."
                                : "Use a function that suits every value that it can take. Give a trait that must be positive a distribution that is.");
            }
            return result;
        };
        // Surveys evaluate such a covariate only at the detectors that saw an animal.
        if (source.axes().containsAll(Set.of(Axis.HISTORY, Axis.DETECTOR))
                && Math.abs(checked.applyAsDouble(0)) > 1e-9) {
            throw InputException.at(
                    where,
                    "'" + name + "' must be 0 at a detector that has not seen the animal.",
                    "Write the term alone.");
        }
        boolean known = Covariates.isListable(source) || source.typicalValues().length > 0;
        double[] values = Arrays.stream(sample(source))
                .map(known ? checked : function)
                .filter(Double::isFinite)
                .toArray();
        return Derived.number(
                name, source, checked, CovariateValues.ofNumbers(values).spread());
    }
}
