package scr.plugin.marginal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The differences between two quadratures' log likelihoods at some positions, in all and by seen animal. */
final class QuadratureError {
    private final double[] total;
    private final double[][] byAnimal;

    /** The log likelihood at each position, and each animal's part of it. */
    record Values(double[] total, double[][] byAnimal) {
        static Values of(Integral integral, ParameterSpace space, List<double[]> positions) {
            Values values = new Values(new double[positions.size()], new double[positions.size()][]);
            for (int k = 0; k < positions.size(); k++) {
                space.moveTo(positions.get(k));
                values.total[k] = integral.evaluate();
                values.byAnimal[k] = integral.logsByAnimal();
            }
            return values;
        }
    }

    QuadratureError(Values values, Values reference) {
        total = MathArrays.ebeSubtract(values.total(), reference.total());
        byAnimal = IntStream.range(0, values.byAnimal()[0].length)
                .mapToObj(slot -> IntStream.range(0, total.length)
                        .mapToDouble(k -> values.byAnimal()[k][slot] - reference.byAnimal()[k][slot])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns twice the SD of the error. */
    double variation() {
        return variation(total);
    }

    /** Returns whether this error accounts for most of another. */
    boolean isMostOf(QuadratureError other) {
        return variation() + bias() / 10 > (other.variation() + other.bias() / 10) / 2;
    }

    /** Returns the size of its mean. */
    double bias() {
        return Math.abs(StatUtils.mean(total));
    }

    private static double variation(double[] errors) {
        double twice = 2 * Math.sqrt(StatUtils.variance(errors));
        return Double.isNaN(twice) ? Double.POSITIVE_INFINITY : twice;
    }

    /**
     * Returns the animals with the largest errors, if without those of fewer than half the variation would be under a
     * limit.
     */
    Optional<Set<Integer>> culprits(double limit) {
        double[] variations =
                Stream.of(byAnimal).mapToDouble(QuadratureError::variation).toArray();
        List<Integer> worst = IntStream.range(0, variations.length)
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> -variations[slot]))
                .toList();
        double[] rest = total;
        for (int k = 0; k < worst.size() / 2; k++) {
            rest = MathArrays.ebeSubtract(rest, byAnimal[worst.get(k)]);
            if (variation(rest) <= limit) {
                return Optional.of(Set.copyOf(worst.subList(0, k + 1)));
            }
        }
        return Optional.empty();
    }
}
