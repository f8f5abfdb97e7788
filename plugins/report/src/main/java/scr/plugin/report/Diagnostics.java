package scr.plugin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import scr.api.result.Estimate;
import scr.api.result.PriorOverlap;

/** The sections on the estimates themselves: their table, their chains and their priors. */
final class Diagnostics {
    private static final int MOST_ROWS = 300;
    private static final int MOST_FIGURES = 24;

    private Diagnostics() {}

    static void estimates(Facts facts, Html page) {
        page.estimates(facts.topLevel);
        List<Estimate> others = new ArrayList<>();
        for (Estimate estimate : facts.estimates) {
            if (!estimate.topLevel()) {
                others.add(estimate);
            }
        }
        if (!others.isEmpty()) {
            page.block()
                    .open("details")
                    .element("summary", "Derived and group-level quantities (" + others.size() + ")");
            page.estimates(others.subList(0, Math.min(MOST_ROWS, others.size())));
            page.paragraph("All are in summary.csv.");
            page.block().close("details");
        }
    }

    static void chains(Facts facts, Html page) {
        List<Estimate> shown = new ArrayList<>(facts.topLevel);
        shown.removeIf(estimate -> !(estimate.sd() > 0));
        String which = "";
        if (shown.size() > MOST_FIGURES) {
            which = " These are the " + MOST_FIGURES + " of " + shown.size()
                    + " quantities with the least effective sample size.";
            shown.sort(Comparator.comparingDouble(Estimate::essBulk));
            shown = shown.subList(0, MOST_FIGURES);
        }
        page.paragraph("Each colour is a chain. Chains that have converged wander over the same range without a trend,"
                + " and their ranks are flat about the line. R-hat should be under 1.01, and the effective sample size"
                + " (ESS) at least " + facts.text("settings", "min-ess") + "." + which);
        for (Estimate each : shown) {
            page.figure(
                    Charts.chains(each.name(), facts.result.draws(each.name())),
                    "R-hat " + Text.fixed(each.rhat(), 3) + ", bulk ESS " + Text.fixed(each.essBulk(), 0)
                            + ", tail ESS " + Text.fixed(each.essTail(), 0) + ".");
        }
    }

    static void priors(Facts facts, Html page) {
        if (facts.overlaps.isEmpty()) {
            return;
        }
        List<Map.Entry<String, PriorOverlap>> shown = new ArrayList<>(facts.overlaps.entrySet());
        String which = "";
        if (shown.size() > MOST_FIGURES) {
            which = " These are the " + MOST_FIGURES + " of " + shown.size() + " parameters with the most overlap.";
            shown.sort(Comparator.comparingDouble(each -> -each.getValue().overlap()));
            shown = shown.subList(0, MOST_FIGURES);
        }
        page.paragraph("Where the posterior overlaps the prior by 35% or more, the data have added little, and the"
                + " parameter is weakly identified. A deliberately narrow prior has the same effect." + which);
        List<String> weak = facts.weaklyIdentified();
        if (!weak.isEmpty()) {
            page.notice("doubt", "Weakly identified:", String.join(", ", weak) + ".");
        }
        for (Map.Entry<String, PriorOverlap> each : shown) {
            PriorOverlap overlap = each.getValue();
            page.figure(
                    Charts.overlap(each.getKey(), overlap),
                    "Overlap " + Text.percent(overlap.overlap()) + (overlap.isWeak() ? ": weakly identified." : "."));
        }
    }
}
