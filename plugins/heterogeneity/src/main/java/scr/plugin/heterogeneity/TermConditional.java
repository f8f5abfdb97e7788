package scr.plugin.heterogeneity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scr.api.model.Effect;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;

/**
 * A term's conditional density without its own prior, and the two positions that a Metropolis step needs. The latents
 * come first in a position, then the other parameters that are not fixed.
 */
final class TermConditional {
    private final List<Parameter> parameters;
    private final Conditional conditional;
    private final double[] current;
    private final double[] proposed;
    private double density;
    private double proposedDensity;

    TermConditional(Chain chain, LatentFactor prior, List<Parameter> others) {
        parameters = new ArrayList<>(prior.latents());
        others.stream().filter(parameter -> !parameter.isFixed()).forEach(parameters::add);
        conditional = chain.conditional(parameters, List.of(prior));
        current = new double[parameters.size()];
        proposed = new double[parameters.size()];
    }

    /** Returns a parameter's place in a position, or -1 if it does not move. */
    int indexOf(@Nullable Parameter parameter) {
        return parameters.indexOf(parameter);
    }

    void begin() {
        density = conditional.begin(current);
    }

    /** Returns the position reached so far. Whoever changes it in place calls {@link #refresh}. */
    double[] current() {
        return current;
    }

    void refresh() {
        density = conditional.at(current);
    }

    /** Returns a copy of the current position, to change. There is one: the next call overwrites it. */
    double[] propose() {
        System.arraycopy(current, 0, proposed, 0, current.length);
        return proposed;
    }

    /** Returns the log density at the proposed position, less that at the current one. */
    double logRatio() {
        for (double value : proposed) {
            if (!Double.isFinite(value)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        proposedDensity = conditional.at(proposed);
        return proposedDensity - density;
    }

    /** Moves to the position that {@link #logRatio} was last given. */
    void keep() {
        System.arraycopy(proposed, 0, current, 0, current.length);
        density = proposedDensity;
    }

    boolean byLevel(double[] position, @Nullable Effect effect, double[] out) {
        return effect != null && conditional.byLevel(position, effect, out);
    }

    boolean isCheap() {
        return conditional.isCheap();
    }

    void finish() {
        conditional.finish(current);
    }
}
