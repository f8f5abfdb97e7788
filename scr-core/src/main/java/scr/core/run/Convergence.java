package scr.core.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import scr.api.result.Estimate;

/**
 * The standard that every top-level quantity must meet.
 *
 * @param maxRhat what R-hat must stay under
 * @param minEss what bulk and tail ESS must reach
 */
record Convergence(double maxRhat, int minEss) {
    private static final int NAMED = 4;

    static Convergence of(SamplingSettings settings) {
        return new Convergence(1.01, settings.minEss());
    }

    /** Returns the smaller ESS. That of a tail is undefined where a count's 95% quantile is also its largest value. */
    static double ess(Estimate estimate) {
        return estimate.essTail() < estimate.essBulk() ? estimate.essTail() : estimate.essBulk();
    }

    boolean met(Estimate estimate) {
        boolean constant = estimate.sd() == 0;
        return constant || (ess(estimate) >= minEss && (estimate.rhat() < maxRhat || Double.isNaN(estimate.rhat())));
    }

    /** Estimates by what factor the draws must grow for a quantity to meet the standard. */
    double shortfall(Estimate estimate) {
        double byEss = minEss / ess(estimate);
        double byRhat = (estimate.rhat() - 1) / (maxRhat - 1); // R-hat - 1 falls as 1 / draws.
        if (Double.isNaN(byEss)) {
            return met(estimate) ? 0 : 2;
        }
        return byRhat > byEss ? byRhat : byEss;
    }

    /** Returns a warning, unless every top-level quantity meets the standard. */
    Optional<String> warning(List<Estimate> estimates, String remedy) {
        List<Estimate> failed = estimates.stream()
                .filter(estimate -> estimate.topLevel() && !met(estimate))
                .sorted(Comparator.comparingDouble(this::shortfall).reversed())
                .toList();
        if (failed.isEmpty()) {
            return Optional.empty();
        }
        String worst = failed.stream().limit(NAMED).map(Convergence::describe).collect(Collectors.joining(", "));
        return Optional.of(String.format(
                Locale.ROOT,
                "The chains have not converged: %s%s, where R-hat must be under %s and ESS at least %d."
                        + " Estimates and intervals may change with more draws, so do not report them yet. %s",
                worst,
                failed.size() > NAMED ? " and " + (failed.size() - NAMED) + " more" : "",
                maxRhat,
                minEss,
                remedy));
    }

    private static String describe(Estimate estimate) {
        if (Double.isNaN(ess(estimate))) {
            return estimate.name() + " (too few draws to tell)";
        }
        return String.format(
                Locale.ROOT, "%s (R-hat %.3f, ESS %.0f)", estimate.name(), estimate.rhat(), Math.floor(ess(estimate)));
    }
}
