package scr.core.parameters;

import java.util.random.RandomGenerator;
import scr.api.model.Link;
import scr.api.model.PriorFamily;
import scr.core.engine.Prior;

/**
 * The density of eta = link(x), when y = scale(x) has a stated distribution. That distribution is cut to the values
 * that the parameter can take, and normalised again.
 */
final class ScaledPrior implements Prior {
    /** Three standard deviations out, a normal's log density has fallen by this much. */
    private static final double UNLIKELY = 4.5;
    /** Beyond this a probability rounds to 0 or 1, and its link to infinity. */
    private static final double EDGE = 1e-15;

    private final PriorFamily.Distribution distribution;
    private final Link scale;
    private final Link link;
    private final double below;
    private final double mass;
    private final double logMass;

    ScaledPrior(PriorFamily.Distribution distribution, Link scale, Link link) {
        this.distribution = distribution;
        this.scale = scale;
        this.link = link;
        below = distribution.cdf(scale.apply(lowest(link)));
        mass = distribution.cdf(scale.apply(highest(link))) - below;
        logMass = Math.log(mass);
    }

    /** Returns the least natural value under a link. */
    static double lowest(Link link) {
        return link.inverse(Double.NEGATIVE_INFINITY);
    }

    /** Returns the greatest natural value under a link. */
    static double highest(Link link) {
        return link.inverse(Double.POSITIVE_INFINITY);
    }

    /** Returns how much of the stated distribution lies on values that the parameter can take. */
    double mass() {
        return mass;
    }

    @Override
    public double logDensity(double linked) {
        if (scale == link) {
            return distribution.logDensity(linked);
        }
        double y = scale.apply(link.inverse(linked));
        double log = distribution.logDensity(y);
        return log == Double.NEGATIVE_INFINITY ? log : log - logMass + link.logJacobian(linked) - scale.logJacobian(y);
    }

    @Override
    public double draw(RandomGenerator random) {
        return quantile(Math.max(EDGE, random.nextDouble()));
    }

    /** Returns {@code typical}, on the link scale, or if the prior all but rules that out, the nearest decile. */
    double plausible(double typical) {
        if (stated(typical) > stated(quantile(0.5)) - UNLIKELY) {
            return typical;
        }
        return Math.min(Math.max(typical, quantile(0.1)), quantile(0.9));
    }

    private double stated(double linked) {
        return distribution.logDensity(scale == link ? linked : scale.apply(link.inverse(linked)));
    }

    private double quantile(double p) {
        double y = distribution.quantile(below + p * mass);
        if (scale == link) {
            return y;
        }
        double x = Math.max(scale.inverse(y), lowest(link) + Double.MIN_NORMAL);
        return link.apply(Math.min(x, highest(link) - EDGE));
    }
}
