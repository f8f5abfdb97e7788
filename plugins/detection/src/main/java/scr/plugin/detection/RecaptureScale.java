package scr.plugin.detection;

import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.support.text.Numbers;

/** Sets {@code sigma} beside the spread of the recaptures, which is a rough estimate of it. */
final class RecaptureScale {
    private static final String SIGMA = "sigma";

    /** The spread is taken to be within this factor of sigma, whatever the detection function and the array. */
    private static final double ROUGHNESS = 3;

    /** A prior conflicts if all those values are this much less likely, in log density, than its mode. */
    private static final double CONFLICT = 4.5;

    /** And if it gives them less than this probability: a long tail is far below the mode, but rules nothing out. */
    private static final double LEAST_MASS = 0.01;

    private static final double STEP = 0.02;
    private static final int STEPS = 1000;

    private RecaptureScale() {}

    /** Returns a rate whose chains start at the spread, if it is sigma. Its prior stays free of the captures. */
    static Rate start(Context context, Rate rate) {
        double spread = context.recaptureSpread();
        return rate.name().equals(SIGMA) && spread > 0
                ? new Rate(rate.name(), rate.meaning(), rate.link(), spread, rate.prior())
                : rate;
    }

    /** Warns if sigma's prior, or its fixed value, all but rules out the spread. */
    static void checkPrior(Context context, Rate rate, Predictor predictor) {
        double spread = context.recaptureSpread();
        if (!rate.name().equals(SIGMA) || rate.link() != Link.LOG || !(spread > 0)) {
            return;
        }
        for (Input input : predictor.inputs()) {
            if (input instanceof Parameter sigma && sigma.link() == Link.LOG && conflicts(sigma, Math.log(spread))) {
                String unit = context.habitat().units();
                context.warn(
                        "The prior of " + sigma.name() + " conflicts with the recaptures, which put it near "
                                + Numbers.format(spread, 2) + (unit.isEmpty() ? "" : " " + unit) + ".",
                        "The fit will be pulled away from the data, and density with it.",
                        "Check that the prior is in the units of the coordinates, and on the scale that you meant.");
            }
        }
    }

    private static boolean conflicts(Parameter sigma, double logSpread) {
        if (sigma.isFixed()) {
            return Math.abs(sigma.linked() - logSpread) > Math.log(2 * ROUGHNESS);
        }
        double mode = Double.NEGATIVE_INFINITY;
        double best = Double.NEGATIVE_INFINITY;
        double mass = 0;
        for (int k = -STEPS; k <= STEPS; k++) {
            double linked = logSpread + k * STEP;
            double natural = sigma.logPrior(linked) - linked;
            mode = Math.max(mode, natural);
            if (Math.abs(k * STEP) < Math.log(ROUGHNESS)) {
                best = Math.max(best, natural);
                mass += STEP * Math.exp(sigma.logPrior(linked));
            }
        }
        return !(best > mode - CONFLICT) && mass < LEAST_MASS;
    }
}
