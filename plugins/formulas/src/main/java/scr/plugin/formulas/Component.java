package scr.plugin.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.model.Axis;
import scr.api.model.Coupling;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.FormulaCompiler;
import scr.api.model.Parameter;
import scr.api.model.Point;

/**
 * One summand of a predictor: the coefficient of a combination of factors' levels, times some numbers. An offset or an
 * {@link Effect} is among the numbers, and its coefficient is 1.
 */
final class Component {
    private final Covariate[] factors;
    private final int[] radix;
    private final Covariate[] numbers;
    private final double[] coefficients;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<Integer, Parameter> byCombination = new HashMap<>();

    /** Creates a component whose coefficients are 0 until they are bound. */
    Component(List<Covariate> factors, List<Covariate> numbers) {
        this.factors = factors.toArray(new Covariate[0]);
        this.numbers = numbers.toArray(new Covariate[0]);
        radix = factors.stream().mapToInt(factor -> factor.levels().size()).toArray();
        coefficients = new double[Arrays.stream(radix).reduce(1, Math::multiplyExact)];
    }

    /** Returns the product of some numbers, with no coefficient to estimate. */
    static Component plain(List<Covariate> numbers) {
        Component component = new Component(List.of(), numbers);
        component.coefficients[0] = 1;
        return component;
    }

    /** Makes a parameter the coefficient of a combination of levels. */
    void bind(int combination, Parameter parameter, FormulaCompiler.Host host) {
        if (!parameters.contains(parameter)) {
            parameters.add(parameter);
        }
        byCombination.put(combination, parameter);
        coefficients[combination] = parameter.linked();
        host.onChange(parameter, () -> coefficients[combination] = parameter.linked());
        host.addSessions(parameter, t -> canOccurIn(combination, t));
    }

    private boolean canOccurIn(int combination, int t) {
        int[] levels = levels(combination);
        Point point = new Point().atCell(0, t);
        return IntStream.range(0, factors.length)
                .filter(k -> factors[k].axes().equals(Set.of(Axis.SESSION))
                        && factors[k].inputs().isEmpty())
                .allMatch(k -> factors[k].value(point) == levels[k]);
    }

    int combinations() {
        return coefficients.length;
    }

    /** Returns the combination at a point; the last factor's level runs fastest. */
    int combination(Point point) {
        int index = 0;
        for (int k = 0; k < factors.length; k++) {
            index = index * radix[k] + (int) factors[k].value(point);
        }
        return index;
    }

    /** Returns each factor's level in a combination. */
    int[] levels(int combination) {
        int[] levels = new int[radix.length];
        int rest = combination;
        for (int k = radix.length - 1; k >= 0; k--) {
            levels[k] = rest % radix[k];
            rest /= radix[k];
        }
        return levels;
    }

    double value(Point point) {
        double product = coefficients[combination(point)];
        for (Covariate number : numbers) {
            product *= number.value(point);
        }
        return product;
    }

    /** Returns the value where the covariates have the given values. */
    double valueAt(ToDoubleFunction<Covariate> given) {
        int index = 0;
        for (int k = 0; k < factors.length; k++) {
            index = index * radix[k] + (int) given.applyAsDouble(factors[k]);
        }
        double product = coefficients[index];
        for (Covariate number : numbers) {
            product *= given.applyAsDouble(number);
        }
        return product;
    }

    List<Covariate> covariates() {
        return Stream.concat(Arrays.stream(factors), Arrays.stream(numbers)).toList();
    }

    List<Parameter> parameters() {
        return parameters;
    }

    Optional<Parameter> parameter(int combination) {
        return Optional.ofNullable(byCombination.get(combination));
    }

    /** Returns an evaluator that adds this component's value at each of some fixed points to an array. */
    Consumer<double[]> tabulate(int count, IntFunction<Point> points) {
        Effect effect = Arrays.stream(numbers)
                .filter(Effect.class::isInstance)
                .map(Effect.class::cast)
                .findFirst()
                .orElse(null);
        List<Covariate> data =
                covariates().stream().filter(each -> each != effect).toList();
        if (data.stream()
                .anyMatch(each -> each instanceof Coupling || !each.inputs().isEmpty())) {
            return out -> {
                for (int i = 0; i < count; i++) {
                    out[i] += value(points.apply(i));
                }
            };
        }
        int[] index = new int[count];
        double[] multiplier = new double[count];
        for (int i = 0; i < count; i++) {
            Point point = points.apply(i);
            index[i] = effect == null ? combination(point) : effect.classOf(point);
            multiplier[i] = 1;
            for (Covariate number : numbers) {
                multiplier[i] *= number == effect ? 1 : number.value(point);
            }
        }
        if (effect == null) {
            return out -> add(coefficients, index, multiplier, out);
        }
        double[] byLevel = new double[effect.classes()];
        return out -> {
            for (int level = 0; level < byLevel.length; level++) {
                byLevel[level] = effect.coefficient(level);
            }
            add(byLevel, index, multiplier, out);
        };
    }

    private static void add(double[] coefficients, int[] index, double[] multiplier, double[] out) {
        if (coefficients.length == 1) {
            // Without the indirection the compiler vectorises the loop.
            double slope = coefficients[0];
            for (int i = 0; i < index.length; i++) {
                out[i] += slope * multiplier[i];
            }
        } else {
            for (int i = 0; i < index.length; i++) {
                out[i] += coefficients[index[i]] * multiplier[i];
            }
        }
    }
}
