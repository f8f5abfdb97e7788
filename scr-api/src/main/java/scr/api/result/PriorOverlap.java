package scr.api.result;

import java.util.List;

/**
 * A parameter's prior beside its posterior.
 *
 * @param overlap the area under the lower of the two densities, from 0 to 1
 * @param values natural values that span the posterior
 * @param prior the prior density at each value
 * @param posterior the posterior density at each value
 * @since 0.1.0
 */
public record PriorOverlap(double overlap, List<Double> values, List<Double> prior, List<Double> posterior) {
    /** Returns whether the overlap is 35% or more, the rule of Gimenez, Morgan and Brooks (2009). */
    public boolean isWeak() {
        return overlap >= 0.35;
    }
}
