package scr.api.result;

/**
 * The posterior of one quantity: a row of {@code summary.csv}.
 *
 * <p>The diagnostics are the rank-normalised ones of Vehtari et al. (2021). They are NaN where they are undefined, as
 * for a constant.
 *
 * @param name the quantity, such as {@code N[2007]}
 * @param topLevel whether convergence is judged on it; per-animal and per-group effects are not
 * @param mean the posterior mean
 * @param sd the posterior standard deviation
 * @param lower the 2.5% quantile
 * @param median the 50% quantile
 * @param upper the 97.5% quantile
 * @param rhat split R-hat, which nears 1 as the chains agree
 * @param essBulk the effective sample size of the distribution's centre
 * @param essTail the smaller effective sample size of its 5% and 95% quantiles
 * @param mcse the Monte Carlo standard error of the mean
 * @since 0.1.0
 */
public record Estimate(
        String name,
        boolean topLevel,
        double mean,
        double sd,
        double lower,
        double median,
        double upper,
        double rhat,
        double essBulk,
        double essTail,
        double mcse) {}
