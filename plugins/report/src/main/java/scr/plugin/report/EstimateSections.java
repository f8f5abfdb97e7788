package scr.plugin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import scr.api.result.Estimate;
import scr.api.result.PriorOverlap;

/** The sections on the estimates themselves: their table, their chains and their priors. */
final class EstimateSections {
    private static final int MOST_ROWS = 300;
    private static final int MOST_FIGURES = 24;

    private EstimateSections() {}

    static void estimates(ReportData data, ReportPage page) {
        page.estimates(data.topLevel);
        List<Estimate> others = new ArrayList<>();
        for (Estimate estimate : data.estimates) {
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

    static void chains(ReportData data, ReportPage page) {
        List<Estimate> shown = new ArrayList<>(data.topLevel);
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
                + " (ESS) at least " + data.text("settings", "min-ess") + "." + which);
        for (Estimate each : shown) {
            page.figure(
                    Charts.chains(each.name(), data.result.draws(each.name())),
                    "R-hat " + Text.fixed(each.rhat(), 3) + ", bulk ESS " + Text.fixed(each.essBulk(), 0)
                            + ", tail ESS " + Text.fixed(each.essTail(), 0) + ".");
        }
    }

    static void priors(ReportData data, ReportPage page) {
        if (data.overlaps.isEmpty()) {
            return;
        }
        List<Map.Entry<String, PriorOverlap>> shown = new ArrayList<>(data.overlaps.entrySet());
        String which = "";
        if (shown.size() > MOST_FIGURES) {
            which = " These are the " + MOST_FIGURES + " of " + shown.size() + " parameters with the most overlap.";
            shown.sort(Comparator.comparingDouble(each -> -each.getValue().overlap()));
            shown = shown.subList(0, MOST_FIGURES);
        }
        page.paragraph("Where the posterior overlaps the prior by 35% or more, the data have added little, and the"
                + " parameter is weakly identified. A deliberately narrow prior has the same effect." + which);
        List<String> weak = data.weaklyIdentified();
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
