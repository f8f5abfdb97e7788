package scr.plugin.summaries;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import scr.api.result.FittedModel;
import scr.api.result.PredictiveCheck;
import scr.api.result.Summary;
import scr.support.io.CsvWriter;

/** The posterior predictive checks, and {@code checks.csv}. */
final class CheckSummary implements Summary<PredictiveCheck> {
    private static final String FILE = "checks.csv";
    private static final int SWEEPS_PER_REPLICATE = 100;

    @Override
    public String name() {
        return "checks";
    }

    @Override
    public String summary() {
        return "Sets each survey's detections beside data replicated from the posterior, in checks.csv.";
    }

    @Override
    public Class<PredictiveCheck> type() {
        return PredictiveCheck.class;
    }

    @Override
    public List<PredictiveCheck> summarise(FittedModel fit) {
        int asked = ReportOptions.of(fit).replicates();
        return fit.states() == 0
                ? List.of()
                : PredictiveChecks.run(fit, asked > 0 ? asked : VectorDraws.affordable(fit, SWEEPS_PER_REPLICATE));
    }

    @Override
    public List<String> files() {
        return List.of(FILE, ReportOptions.FILE);
    }

    @Override
    public List<String> write(FittedModel fit, Path folder) throws IOException {

        List<PredictiveCheck> checks = fit.summary(type());
        List<String> header =
                List.of("survey", "by", "statistic", "observed", "replicated", "p_value", "flagged", "replicates");
        CsvWriter.write(folder.resolve(FILE), header, csv -> {
            for (PredictiveCheck check : checks) {
                for (PredictiveCheck.Statistic each : check.statistics()) {
                    csv.text(check.survey()).text(check.unit()).text(each.name());
                    csv.number(each.observed()).number(each.replicated()).number(each.p());
                    csv.number(each.isFlagged() ? 1 : 0)
                            .number(check.replicates())
                            .endRow();
                }
            }
        });
        return List.of(FILE);
    }
}
