package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import scr.plugin.studies.Outcome.Score;
import scr.plugin.studies.Outcome.Status;
import scr.support.io.CsvWriter;

/** Writes a study's results as CSV. */
final class StudyTables {
    private static final List<String> OF_FIT = List.of(
            Outcome.INDIVIDUALS,
            Outcome.DETECTIONS,
            Outcome.MAX_RHAT,
            Outcome.MIN_ESS,
            Outcome.SURFACE_SSE,
            Outcome.WAIC,
            FitOutcomes.DELTA_WAIC,
            Outcome.SECONDS,
            FitOutcomes.ESS_PER_SECOND);

    private StudyTables() {}

    /** Writes a row for each fit, and a row for each fit and quantity. */
    static void writeReplicates(Path folder, List<FitOutcomes> cells) throws IOException {
        List<Outcome> outcomes =
                cells.stream().flatMap(cell -> cell.outcomes().stream()).toList();
        List<String> header = new ArrayList<>(List.of("scenario", "fit", "replicate", "status", "seed"));
        header.addAll(OF_FIT);
        header.addAll(List.of("message", Outcome.AIC, FitOutcomes.DELTA_AIC));
        CsvWriter.write(folder.resolve("fits.csv"), header, csv -> {
            for (Outcome outcome : outcomes) {
                identify(csv, outcome).text(Long.toString(outcome.seed()));
                OF_FIT.forEach(name -> csv.number(outcome.measure(name)));
                csv.text(outcome.message().replace('\n', ' '));
                csv.number(outcome.measure(Outcome.AIC))
                        .number(outcome.measure(FitOutcomes.DELTA_AIC))
                        .endRow();
            }
        });
        List<String> columns = List.of(
                "scenario",
                "fit",
                "replicate",
                "status",
                "quantity",
                "truth",
                "mean",
                "sd",
                "q2.5",
                "q97.5",
                "rhat",
                "ess_bulk",
                "overlap",
                "rank");
        CsvWriter.write(folder.resolve("estimates.csv"), columns, csv -> {
            for (Outcome outcome : outcomes) {
                for (Score s : outcome.scores()) {
                    identify(csv, outcome)
                            .text(s.quantity())
                            .number(s.truth())
                            .number(s.mean())
                            .number(s.sd());
                    csv.number(s.lower()).number(s.upper()).number(s.rhat()).number(s.ess());
                    csv.number(s.overlap()).number(s.rank()).endRow();
                }
            }
        });
    }

    private static CsvWriter identify(CsvWriter csv, Outcome outcome) {
        return csv.text(outcome.scenario())
                .text(outcome.fit())
                .number(outcome.replicate())
                .text(outcome.status().word());
    }

    /** Writes each measure twice: over the converged fits, and over all that finished. */
    static void writeSummary(Path folder, List<FitOutcomes> cells) throws IOException {
        List<String> header = List.of("scenario", "fit", "over", "quantity", "measure", "n", "value", "mcse");
        CsvWriter.write(folder.resolve("summary.csv"), header, csv -> {
            for (FitOutcomes cell : cells) {
                rows(csv, cell, "all", "", Map.of("convergence_rate", cell.rate(Status.CONVERGED)));
                rows(csv, cell, "all", "", Map.of("failure_rate", cell.rate(Status.FAILED, Status.REFUSED)));
                for (String over : List.of("converged", "all")) {
                    FitOutcomes part = over.equals("all") ? cell : cell.converged();
                    rows(csv, cell, over, "", part.measures());
                    for (String quantity : part.quantities()) {
                        rows(csv, cell, over, quantity, part.measures(quantity));
                    }
                }
            }
        });
    }

    private static void rows(
            CsvWriter csv, FitOutcomes cell, String over, String quantity, Map<String, Measure> measures)
            throws IOException {
        for (Map.Entry<String, Measure> entry : measures.entrySet()) {
            Measure measure = entry.getValue();
            if (measure.count() > 0) {
                csv.text(cell.scenario())
                        .text(cell.fit())
                        .text(over)
                        .text(quantity)
                        .text(entry.getKey());
                csv.number(measure.count())
                        .number(measure.value())
                        .number(measure.error())
                        .endRow();
            }
        }
    }
}
