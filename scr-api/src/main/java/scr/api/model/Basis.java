package scr.api.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a {@link Term} returns to add b<sub>1</sub> B<sub>1</sub>(x) + ... + b<sub>K</sub> B<sub>K</sub>(x) to a
 * predictor, as a spline does. The B are fixed functions of some numeric covariates x, and the term brings the
 * coefficients b. The framework treats each B as a covariate with its slope.
 *
 * @since 0.2.0
 */
public interface Basis extends Covariate {
    /** Returns the covariates x. */
    List<Covariate> arguments();

    /** Returns the coefficients b, each from {@link Context#parameter} or {@link Context#latents}. */
    List<Parameter> coefficients();

    /** Returns B<sub>k</sub>(x), for k from 0. */
    double function(int k, double[] x);

    @Override
    default Set<Axis> axes() {
        return arguments().stream().flatMap(each -> each.axes().stream()).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    default List<Input> inputs() {
        return Stream.<Input>concat(arguments().stream(), coefficients().stream())
                .toList();
    }

    @Override
    default double value(Point point) {
        double[] x = arguments().stream().mapToDouble(each -> each.value(point)).toArray();
        return IntStream.range(0, coefficients().size())
                .mapToDouble(k -> coefficients().get(k).value() * function(k, x))
                .sum();
    }
}
