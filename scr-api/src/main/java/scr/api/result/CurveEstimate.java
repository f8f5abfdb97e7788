package scr.api.result;

import java.util.List;

/**
 * The posterior of a function of one argument: a detection curve, or the effect of a covariate.
 *
 * @param name a short title
 * @param meaning what the values are
 * @param argument what the argument is
 * @param points the posterior at each value of the argument
 * @since 0.1.0
 */
public record CurveEstimate(String name, String meaning, String argument, List<Band> points) {}
