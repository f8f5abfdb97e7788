package scr.api.model;

import java.util.List;
import java.util.Optional;
import scr.api.Extension;

/**
 * The extension point for {@code [priors]}: distributions that users write as {@code name(number, ...)}.
 *
 * @since 0.2.0
 */
public interface PriorFamily extends Extension {
    /** Returns the names of its arguments, in order. */
    List<String> arguments();

    /** Returns what the arguments must satisfy, as a clause such as {@code sd must be above 0}. */
    String rule();

    /** Returns the distribution with these finite arguments, or nothing if they break the {@link #rule}. */
    Optional<Distribution> create(double[] arguments);

    /** An immutable, proper distribution of one real number. The framework cuts it to a parameter's range. */
    interface Distribution {
        /** Returns the normalised log density: -infinity at the ends of the support and beyond them, and never NaN. */
        double logDensity(double x);

        /** Returns P(X &le; x), for infinite x too. */
        double cdf(double x);

        /** Returns the x whose {@link #cdf} is p. */
        double quantile(double p);
    }
}
