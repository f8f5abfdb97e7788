package scr.api.result;

import java.util.List;

/**
 * One survey's detections, totalled by some unit, against data replicated from the posterior.
 *
 * @param survey the survey's name
 * @param unit {@code animal}, {@code detector}, {@code session} or {@code occasion}
 * @param replicates how many data sets were replicated
 * @param statistics the statistics that were compared
 * @param argument what the classes of the plot are
 * @param counted what is counted in each class
 * @param observed the real count in each class
 * @param replicated the replicated count in each class
 * @since 0.1.0
 */
public record PredictiveCheck(
        String survey,
        String unit,
        int replicates,
        List<Statistic> statistics,
        String argument,
        String counted,
        List<Double> observed,
        List<Band> replicated) {
    /**
     * A statistic of the real data and of the replicates.
     *
     * @param name what it measures
     * @param observed its mean for the real data
     * @param replicated its mean for the replicates
     * @param p the Bayesian p-value, P(replicated &gt; observed) with ties counted half; NaN if they never differ
     */
    public record Statistic(String name, double observed, double replicated, double p) {
        /** Returns whether the real data lie outside the central 95% of the replicates. */
        public boolean isFlagged() {
            return p < 0.025 || p > 0.975;
        }
    }
}
