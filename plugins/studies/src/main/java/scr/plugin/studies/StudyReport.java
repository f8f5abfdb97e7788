package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import scr.plugin.studies.Outcome.Status;
import scr.support.text.Numbers;

/** A study's results in words, tables and figures. */
final class StudyReport {
    private static final int MOST_PRINTED = 60;
    private static final int MOST_LISTED = 200;

    private final Study study;
    private final List<FitOutcomes> cells;

    StudyReport(Study study, List<FitOutcomes> cells) {
        this.study = study;
        this.cells = cells;
    }

    /** Returns how many fits ended in each way. */
    static String tally(Study study, List<FitOutcomes> cells) {
        FitOutcomes all = new FitOutcomes(
                "", "", cells.stream().flatMap(cell -> cell.outcomes().stream()).toList());
        int planned = study.replicates() * cells.size();
        int missing = planned - all.outcomes().size();
        return "Of " + Numbers.count(planned, "fit") + ", " + all.count(Status.CONVERGED) + " converged, "
                + all.count(Status.UNCONVERGED) + " did not, and " + all.count(Status.FAILED, Status.REFUSED)
                + " failed" + (missing == 0 ? "." : "; " + missing + " are still to run.");
    }

    /** Returns the fits that gave no result, with the reason. */
    static ResultSheet failures(List<FitOutcomes> cells) {
        return new ResultSheet(
                List.of("scenario", "fit", "replicate", "reason"),
                4,
                cells.stream()
                        .flatMap(cell -> cell.outcomes().stream())
                        .filter(each -> !each.finished())
                        .limit(MOST_LISTED)
                        .map(each -> List.of(
                                each.scenario(), each.fit(), Integer.toString(each.replicate()), each.message()))
                        .toList());
    }

    void print(Consumer<String> out) {
        overview().print(out);
        out.accept("");
        List<String> quantities = quantities();
        int shown = Math.max(1, MOST_PRINTED / cells.size());
        List<List<String>> rows = new ArrayList<>();
        cells.forEach(cell -> quantities.stream()
                .limit(shown)
                .filter(cell.converged().quantities()::contains)
                .forEach(quantity -> rows.add(row(cell, quantity))));
        if (rows.isEmpty()) {
            out.accept("No fit converged; summary.csv has the measures over all fits.");
            return;
        }
        performance(rows).print(out);
        out.accept("Over converged fits, with Monte Carlo errors in brackets."
                + (quantities.size() > shown ? " The other quantities are in summary.csv." : ""));
    }

    void write(Path file) throws IOException {
        StudyPage page = new StudyPage("Simulation study: " + study.title());
        page.paragraph(Numbers.count(study.scenarios().size(), "scenario") + ", "
                + Numbers.count(study.fits().size(), "fitted model") + " and "
                + Numbers.count(study.replicates(), "replicate") + "; seed " + study.seed() + "; scr "
                + study.version() + ".");
        if (cells.stream().allMatch(cell -> cell.count(Status.CONVERGED) == study.replicates())) {
            page.paragraph(tally(study, cells));
        } else {
            page.notice(
                    tally(study, cells)
                            + " Those that did not converge are red rings in the figures; summary.csv also has each measure with them included.");
        }
        page.heading("Fits");
        page.paragraph(
                "Figures are means over the converged fits, with Monte Carlo errors in brackets. Surface error is the posterior mean of the squared errors in baseline detection, summed over detectors. WAIC is given as the excess over the lowest of the fits to the same data.");
        page.add(overview());
        ResultSheet failures = failures(cells);
        if (!failures.rows().isEmpty()) {
            page.heading("Failed fits");
            page.add(failures);
        }
        List<String> fits = study.fits().stream().map(Variant::name).toList();
        for (String quantity : quantities()) {
            List<FitOutcomes> having = cells.stream()
                    .filter(cell -> cell.quantities().contains(quantity))
                    .toList();
            page.heading(quantity);
            new Violins(having, quantity).addTo(page, fits);
            page.add(
                    performance(having.stream().map(cell -> row(cell, quantity)).toList()));
        }
        page.heading("Reading the figures");
        page.paragraph(
                "A violin shows the posterior mean's error over the converged replicates, and its dot their average. CV is the posterior SD over the posterior mean. Coverage is the share of 95% intervals that hold the true value. A prior-posterior overlap of 35% or more suggests that the data say little about a parameter.");
        page.write(file);
    }

    private List<String> quantities() {
        return cells.stream()
                .flatMap(cell -> cell.quantities().stream())
                .distinct()
                .toList();
    }

    private ResultSheet overview() {
        Map<String, String> titles = new LinkedHashMap<>();
        titles.put(Outcome.INDIVIDUALS, "individuals");
        titles.put(Outcome.DETECTIONS, "detections");
        titles.put(Outcome.SURFACE_SSE, "surface error");
        titles.put(FitOutcomes.DELTA_WAIC, "WAIC excess");
        titles.put(FitOutcomes.DELTA_AIC, "AIC excess");
        titles.put(FitOutcomes.ESS_PER_SECOND, "ESS/s");
        titles.keySet()
                .removeIf(name -> cells.stream()
                        .allMatch(cell ->
                                show(cell.converged().measures(), name, false).equals("-")));
        List<String> header = new ArrayList<>(List.of("scenario", "fit", "converged", "unconverged", "failed"));
        header.addAll(titles.values());
        List<List<String>> rows = new ArrayList<>();
        for (FitOutcomes cell : cells) {
            List<String> row = new ArrayList<>(List.of(cell.scenario(), cell.fit()));
            IntStream.of(
                            cell.count(Status.CONVERGED),
                            cell.count(Status.UNCONVERGED),
                            cell.count(Status.FAILED, Status.REFUSED))
                    .forEach(count -> row.add(Integer.toString(count)));
            Map<String, Measure> measures = cell.converged().measures();
            titles.keySet().forEach(name -> row.add(show(measures, name, false)));
            rows.add(row);
        }
        return new ResultSheet(header, 2, rows);
    }

    private static ResultSheet performance(List<List<String>> rows) {
        return new ResultSheet(
                List.of("scenario", "fit", "quantity", "relative bias", "CV", "RMSE", "coverage", "overlap"), 3, rows);
    }

    private static List<String> row(FitOutcomes cell, String quantity) {
        Map<String, Measure> m = cell.converged().measures(quantity);
        return List.of(
                cell.scenario(),
                cell.fit(),
                quantity,
                show(m, FitOutcomes.RELATIVE_BIAS, true),
                show(m, FitOutcomes.CV, true),
                show(m, FitOutcomes.RMSE, false),
                show(m, FitOutcomes.COVERAGE, true),
                show(m, FitOutcomes.OVERLAP, true));
    }

    private static String show(Map<String, Measure> measures, String name, boolean percent) {
        return Objects.requireNonNull(measures.get(name)).show(percent);
    }
}
