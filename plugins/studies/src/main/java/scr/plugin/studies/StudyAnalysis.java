package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.support.io.WrittenCsv;

/** Runs a study file. Its table is {@code summary}. */
final class StudyAnalysis implements Analysis {
    @Override
    public String name() {
        return "study";
    }

    @Override
    public String summary() {
        return "Runs a simulation study: scenarios x fitted models x replicates.";
    }

    @Override
    public List<Key> keys() {
        return Stream.concat(
                        Stream.of(
                                Key.file("file", "The study file."),
                                Key.text("scenario", "The scenarios to run and report; all."),
                                Key.text("fit", "The fits to run and report; all.")),
                        StudyCourse.KEYS.stream())
                .toList();
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        Path file = Path.of(call.options().text("file"));
        Study study = StudyFile.read(file, StudyCourse.choices(call.options()), call.workspace());
        return new StudyCourse(call, study).run(name(), file, (cells, folder) -> {
            StudyTables.writeSummary(folder, cells);
            call.put("summary", WrittenCsv.read(folder.resolve("summary.csv"), "summary"));
            StudyReport report = new StudyReport(study, cells);
            report.write(folder.resolve("report.html"));
            report.print(call::say);
            return cells.stream().anyMatch(cell -> cell.converged().outcomes().isEmpty())
                    ? Findings.Status.DOUBTFUL
                    : Findings.Status.DONE;
        });
    }
}
