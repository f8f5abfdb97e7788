package scr.plugin.formulas;

import java.util.Map;
import java.util.Optional;

/** What to write in place of the predictors that secr supplies by itself. */
final class SecrCodes {
    private static final Map<String, String> OURS = Map.ofEntries(
            Map.entry("b", "seen_before()"),
            Map.entry("bk", "seen_here_before()"),
            Map.entry("B", "seen_last_occasion()"),
            Map.entry("Bk", "seen_last_occasion(here = true)"),
            Map.entry("k", "a covariate of the effort table that is 1 once a detector has caught anything"),
            Map.entry("K", "a covariate of the effort table that is 1 after an occasion with a capture"),
            Map.entry("t", "occasion"),
            Map.entry("T", "scale(occasion)"),
            Map.entry("Session", "scale(session), or a column of the sessions table"),
            Map.entry("g", "the name of an individual covariate, such as sex"),
            Map.entry(
                    "h2",
                    "fm(individual), or for several formulas a trait such as class = \"latent(A, B)\" under [population.traits]"),
            Map.entry("h3", "a trait such as class = \"latent(A, B, C)\" under [population.traits]"),
            Map.entry("tcov", "the name of a column of the effort table"),
            Map.entry("kcov", "the name of a column of the detectors table"),
            Map.entry("x2", "x^2"),
            Map.entry("y2", "y^2"),
            Map.entry("xy", "x:y"));

    private SecrCodes() {}

    static Optional<String> remedy(String name) {
        return Optional.ofNullable(OURS.get(name)).map(ours -> "For secr's '" + name + "', write " + ours + ".");
    }
}
