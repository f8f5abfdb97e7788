package scr.plugin.compare;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A proposal among a few options, which learns from importance weights where the mass lies. */
final class AdaptiveCategorical {
    /** The share that stays spread over all options, which bounds the weights. */
    private static final double DEFENCE = 0.1;

    private final double[] probabilities;
    private final double[] mass;

    AdaptiveCategorical(int options) {
        probabilities = new double[options];
        mass = new double[options];
        Arrays.fill(probabilities, 1.0 / options);
    }

    int draw(RandomGenerator random) {
        int option = 0;
        if (probabilities.length > 1) {
            double rest = random.nextDouble() - probabilities[0];
            while (rest >= 0 && option < probabilities.length - 1) {
                rest -= probabilities[++option];
            }
        }
        return option;
    }

    double logProbability(int option) {
        return probabilities.length == 1 ? 0 : Math.log(probabilities[option]);
    }

    void credit(int option) {
        mass[option]++;
    }

    /** Takes up all that has been credited. */
    void adapt() {
        double total = Arrays.stream(mass).sum();
        if (total > 0) {
            Arrays.setAll(probabilities, k -> DEFENCE / mass.length + (1 - DEFENCE) * mass[k] / total);
        }
    }
}
