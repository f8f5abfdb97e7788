package scr.plugin.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import scr.api.result.PredictiveCheck;
import scr.api.result.SurveyData;

/** The posterior predictive checks. */
final class Checks {
    private Checks() {}

    /** Returns the checks that the model fails, in words. */
    static List<String> misfits(List<PredictiveCheck> checks) {
        List<String> misfits = new ArrayList<>();
        for (PredictiveCheck check : checks) {
            if (isFlagged(check)) {
                misfits.add(check.survey() + " by " + check.unit()
                        + remedy(check).map(term -> " (try " + term + ")").orElse(""));
            }
        }
        return misfits;
    }

    /** Returns the terms that most often mend a misfit by this unit. */
    private static Optional<String> remedy(PredictiveCheck check) {
        return Optional.ofNullable(
                switch (check.unit()) {
                    case "animal" -> "re(individual) or fm(individual) in detection";
                    case "detector" -> "re(detector) or sare(detector) in the baseline";
                    case "occasion" -> "occasion or seen_before() in the baseline";
                    case "session" -> "session or re(session) in the baseline";
                    default -> null;
                });
    }

    private static boolean isFlagged(PredictiveCheck check) {
        boolean flagged = false;
        for (PredictiveCheck.Statistic statistic : check.statistics()) {
            flagged |= statistic.isFlagged();
        }
        return flagged;
    }

    static void write(ReportData data, ReportPage page) {
        List<PredictiveCheck> checks = data.result.checks();
        if (checks.isEmpty()) {
            return;
        }
        page.paragraph("The fitted model drew " + checks.get(0).replicates()
                + " data sets of its own. If it suits the real data, the bars"
                + " lie mostly within the replicates' 95% intervals. The Bayesian p-value is the share of replicates"
                + " with a larger statistic than the real data; one below 0.025 or above 0.975 is flagged. These checks"
                + " can reveal a misfit, but passing them does not prove the model right.");
        for (SurveyData survey : data.surveys) {
            page.heading("Survey " + survey.name());
            List<List<String>> rows = new ArrayList<>();
            Set<Integer> flagged = new HashSet<>();
            for (PredictiveCheck check : checks) {
                if (!check.survey().equals(survey.name())) {
                    continue;
                }
                if (check.observed().size() > 1) {
                    page.figure(
                            Charts.check(check),
                            "By " + check.unit()
                                    + (isFlagged(check)
                                            ? ": a misfit."
                                                    + remedy(check)
                                                            .map(term -> " Try " + term + ".")
                                                            .orElse("")
                                            : "."));
                }
                for (PredictiveCheck.Statistic each : check.statistics()) {
                    if (each.isFlagged()) {
                        flagged.add(rows.size());
                    }
                    String verdict = each.isFlagged() ? "misfit" : Double.isNaN(each.p()) ? "cannot differ" : "passes";
                    rows.add(List.of(
                            check.unit(),
                            each.name(),
                            Text.number(each.observed()),
                            Text.number(each.replicated()),
                            Text.fixed(each.p(), 3),
                            verdict));
                }
            }
            page.table(List.of("by", "statistic", "observed", "replicated", "p-value", "verdict"), rows, flagged);
        }
    }
}
