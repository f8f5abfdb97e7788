package scr.plugin.integrated;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import scr.api.model.Kernels;

/** A count is Poisson with mean effort x H. */
final class PoissonLikelihood extends TotalHazardLikelihood {
    private final double[] effort;
    private final double constant;

    PoissonLikelihood(SiteRecords tally, Kernels kernels) {
        super(
                tally,
                kernels,
                IntStream.range(0, tally.groups())
                        .mapToDouble(group -> tally.weight[group] * tally.value[group])
                        .toArray());
        effort = tally.emptyEffort.clone();
        double factorials = 0;
        for (int group = 0; group < tally.groups(); group++) {
            effort[tally.site[group]] += tally.weight[group] * tally.effort[group];
            factorials += tally.weight[group] * Gamma.logGamma(tally.value[group] + 1.0);
        }
        constant = -factorials;
    }

    @Override
    double[] linearEffort() {
        return effort;
    }

    @Override
    double sum(double[] expected, double[] weight, int n) {
        kernels.log(expected, n);
        return kernels.dot(expected, 0, weight, 0, n);
    }

    @Override
    double constant() {
        return constant;
    }
}
