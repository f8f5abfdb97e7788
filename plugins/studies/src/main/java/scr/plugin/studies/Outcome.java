package scr.plugin.studies;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What became of one fit to one data set. It is stored as JSON, so its components are a file format.
 *
 * @param format the version of that format
 * @param fingerprint a hash of everything but the replicate's number that the outcome depends on
 * @param scenario the scenario's name
 * @param fit the fit's name
 * @param replicate the data set's number
 * @param seed the fit's seed
 * @param status how it ended
 * @param message why it failed, or its warnings
 * @param measures figures of the fit as a whole, by name; one that does not apply is left out
 * @param scores one for each quantity
 */
record Outcome(
        int format,
        String fingerprint,
        String scenario,
        String fit,
        int replicate,
        long seed,
        Status status,
        String message,
        Map<String, Double> measures,
        List<Score> scores) {
    /** In format 1 the fingerprint also covered the build of scr, so no other build can work it out. */
    static final int FORMAT = 2;

    static final String INDIVIDUALS = "individuals";
    static final String DETECTIONS = "detections";
    static final String MAX_RHAT = "max_rhat";
    static final String MIN_ESS = "min_ess";
    static final String SECONDS = "seconds";
    static final String WAIC = "waic";
    static final String AIC = "aic";
    static final String SURFACE_SSE = "surface_sse";

    /** How a fit ended. */
    enum Status {
        CONVERGED,
        UNCONVERGED,
        /** The model refused the simulated data, or none could be simulated. */
        REFUSED,
        /** A fault in scr or in a plugin. */
        FAILED;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One quantity's posterior beside its true value. What is not defined is NaN.
     *
     * @param quantity its name
     * @param truth its value in the simulation
     * @param mean the posterior mean
     * @param sd the posterior SD
     * @param lower the 2.5% quantile
     * @param upper the 97.5% quantile
     * @param rhat split R-hat
     * @param ess the bulk effective sample size
     * @param overlap the area that the prior and the posterior density share
     * @param rank the truth's place among thinned draws, uniform from 0 to 1 if it is one of them
     */
    record Score(
            String quantity,
            double truth,
            double mean,
            double sd,
            double lower,
            double upper,
            double rhat,
            double ess,
            double overlap,
            double rank) {
        double relativeError() {
            return truth == 0 ? Double.NaN : (mean - truth) / truth;
        }
    }

    boolean finished() {
        return status == Status.CONVERGED || status == Status.UNCONVERGED;
    }

    double measure(String name) {
        return measures.getOrDefault(name, Double.NaN);
    }

    Optional<Score> score(String quantity) {
        return scores.stream().filter(each -> each.quantity().equals(quantity)).findFirst();
    }
}
