package scr.plugin.heterogeneity;

import scr.api.model.Context;
import scr.api.model.Parameter;
import scr.api.model.Rate;

/** The parameters of a two-group mixture, whatever its groups are. */
record MixtureValues(Parameter low, Parameter high, Parameter weight) {
    /** Stands for a probability fixed at 0 or 1 on the link scale, where an infinite value would give NaN. */
    private static final double FAR = 50;

    /** Adds them to the model, for a mixture of which a {@code member} is high or low. */
    static MixtureValues add(TermArguments call, String member) {
        Context context = call.context();
        Parameter low = context.parameter(value(call, "low", -1));
        Parameter high = context.parameter(value(call, "high", 1));
        Parameter weight = context.parameter(
                Rate.probability(call.prefix() + ".weight", "probability that " + member + " is high", 0.5));
        if (low.isFixed() && high.isFixed() && low.value() > high.value()) {
            throw call.error("has low fixed above high.", "Swap the two values.");
        }
        return new MixtureValues(low, high, weight);
    }

    private static Rate value(TermArguments call, String which, double start) {
        Rate rate = call.host().rate();
        double typical = rate.link().inverse(rate.link().apply(rate.typical()) + start / 2);
        String meaning = rate.meaning() + ", in the " + which + " group";
        return new Rate(call.prefix() + "." + which, meaning, rate.link(), typical, rate.prior());
    }

    boolean areOrdered() {
        return low.linked() <= high.linked();
    }

    /** Returns one of the two values on the link scale. */
    double linked(boolean isHigh) {
        double linked = (isHigh ? high : low).linked();
        return Double.isInfinite(linked) ? Math.copySign(FAR, linked) : linked;
    }
}
