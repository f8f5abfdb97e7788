package scr.plugin.integrated;

import java.util.random.RandomGenerator;
import scr.api.model.Kernels;

/** How the animals' encounters at a visit make its record. */
enum RecordDistribution {
    /** Whether there was any. */
    PRESENCE,
    /** How many there were, where an animal can have any number. */
    POISSON,
    /** How many there were, where an animal has at most one. */
    POISSON_BINOMIAL;

    UnmarkedLikelihood likelihood(SiteRecords tally, Kernels kernels) {
        return switch (this) {
            case PRESENCE -> new PresenceLikelihood(tally, kernels);
            case POISSON -> new PoissonLikelihood(tally, kernels);
            case POISSON_BINOMIAL -> new PoissonBinomialLikelihood(tally, kernels);
        };
    }

    /** Returns a record after one more animal, whose hazard times the effort is {@code exposure}. */
    int include(int record, double exposure, RandomGenerator random) {
        double waited = random.nextExponential();
        if (this != POISSON) {
            return waited < exposure && (this == POISSON_BINOMIAL || record == 0) ? record + 1 : record;
        }
        int count = record;
        while (waited < exposure && count < Integer.MAX_VALUE) {
            count++;
            waited += random.nextExponential();
        }
        return count;
    }
}
