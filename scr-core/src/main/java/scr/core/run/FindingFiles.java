package scr.core.run;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Sighting;
import scr.api.result.Band;
import scr.api.result.PredictiveCheck;
import scr.api.result.RegionEstimate;
import scr.support.io.CsvWriter;

/** Writes a run's checks of fit, its abundance by region and its seen animals as CSV files. */
final class FindingFiles {
    static final String CHECKS = "checks.csv";
    static final String REGIONS = "regions.csv";
    static final String ANIMALS = "animals.csv";

    private FindingFiles() {}

    static void writeChecks(Run run, Path folder) throws IOException {
        List<PredictiveCheck> checks = run.checks();
        List<String> header =
                List.of("survey", "by", "statistic", "observed", "replicated", "p_value", "flagged", "replicates");
        CsvWriter.write(folder.resolve(CHECKS), header, csv -> {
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
    }

    static void writeRegions(Run run, Path folder) throws IOException {
        List<RegionEstimate> regions = run.regions();
        CsvWriter.write(folder.resolve(REGIONS), List.of("region", "session", "area", "mean", "q2.5", "q97.5"), csv -> {
            for (RegionEstimate region : regions) {
                for (Band band : region.abundance()) {
                    csv.text(region.name()).text(band.label()).number(region.area());
                    csv.number(band.centre())
                            .number(band.lower())
                            .number(band.upper())
                            .endRow();
                }
            }
        });
    }

    static void writeAnimals(Run run, Path folder) throws IOException {
        InputCoordinates input = new InputCoordinates(run);
        List<String> header = input.extend(List.of("draw", "individual", "session", "x", "y", "fate"));
        CsvWriter.write(folder.resolve(ANIMALS), header, csv -> {
            List<DataInput> states = run.readStates(Integer.MAX_VALUE);
            Lives lives = run.model().lives();
            for (int draw = 0; draw < states.size(); draw++) {
                run.chain().restoreState(states.get(draw));
                for (int slot = 0; slot < lives.seen(); slot++) {
                    Life life = lives.get(slot);
                    for (int t = life.entry(); t <= life.last(); t++) {
                        csv.number(draw + 1)
                                .text(life.animal().id())
                                .text(run.sessions().label(t));
                        csv.number(life.x(t)).number(life.y(t)).text(fate(run, life, t));
                        input.add(life.x(t), life.y(t), csv).endRow();
                    }
                }
            }
        });
    }

    /** Returns what becomes of an animal after a session in which it is alive. */
    private static String fate(Run run, Life life, int t) {
        if (t < life.last()) {
            return "survived";
        }
        if (life.dies()) {
            List<String> causes =
                    run.model().population().survival().orElseThrow().causes();
            return causes.size() > 1 ? "died: " + causes.get(life.cause()) : "died";
        }
        Sighting end = life.animal().end();
        return end != null && end.kind() == Sighting.Kind.REMOVED ? "removed" : "NA";
    }
}
