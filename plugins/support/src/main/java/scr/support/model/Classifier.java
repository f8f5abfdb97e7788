package scr.support.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import scr.api.model.Covariate;
import scr.api.model.Point;

/**
 * Numbers the combinations of some covariates' classes, so that a value is computed once for each.
 *
 * @since 0.2.0
 */
public final class Classifier {
    private static final long MOST = 1L << 48;

    private final Covariate[] covariates;
    private final int[] radix;
    private final long count;

    /** Creates it for covariates whose {@link Covariate#classes} are settled. */
    public Classifier(Collection<Covariate> covariates) {
        this.covariates = new LinkedHashSet<>(covariates).toArray(new Covariate[0]);
        radix = Arrays.stream(this.covariates).mapToInt(Covariate::classes).toArray();
        long product = 1;
        for (int classes : radix) {
            product = classes <= 0 || product > MOST / classes ? 0 : product * classes;
        }
        count = product;
    }

    /** Returns the number of combinations, or 0 if they cannot be counted. */
    public long count() {
        return count;
    }

    /** Returns the combination at a point, below {@link #count}. */
    public long classOf(Point point) {
        long key = 0;
        for (int k = 0; k < covariates.length; k++) {
            key = key * radix[k] + covariates[k].classOf(point);
        }
        return key;
    }
}
