package scr.plugin.marginal;

import java.util.List;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.result.Estimator;
import scr.api.result.Quantity;
import scr.api.sampling.Chain;

/** The estimator {@code ml}. */
final class MaximumLikelihood implements Estimator {
    /** A Hessian by finite differences takes half the square of this many evaluations. */
    private static final int MOST_UNKNOWNS = 120;

    @Override
    public String name() {
        return "ml";
    }

    @Override
    public String summary() {
        return "Maximises the likelihood with the animals summed out. Intervals are Wald's on the link scale, and priors other than fixed() are ignored.";
    }

    @Override
    public Estimation create(Chain chain, List<Quantity> quantities) {
        ModelStructure.obstacle(chain).ifPresent(clause -> {
            throw refusal(clause);
        });
        if (chain.parameters().size() > MOST_UNKNOWNS) {
            throw refusal("it has " + chain.parameters().size() + " parameters and random effects, and the limit is "
                    + MOST_UNKNOWNS);
        }
        return new NormalDraws(new ModelStructure(chain), quantities);
    }

    static InputException refusal(String clause) {
        return InputException.at(
                Location.of("method"),
                "This model cannot be fitted by maximum likelihood, because " + clause + ".",
                "Leave out 'method' to sample its posterior.");
    }
}
