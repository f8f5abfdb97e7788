package scr.plugin.integrated;

import scr.api.model.Kernels;

/** Something is detected with probability 1 - exp(-effort H). */
final class PresenceLikelihood extends TotalHazardLikelihood {
    PresenceLikelihood(SiteRecords tally, Kernels kernels) {
        super(tally, kernels, tally.weight);
    }

    @Override
    double[] linearEffort() {
        return tally.emptyEffort;
    }

    @Override
    double sum(double[] expected, double[] weight, int n) {
        return kernels.sumLogHit(expected, weight, n);
    }

    @Override
    double constant() {
        return 0;
    }
}
