package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.support.io.WrittenCsv;

/** Calibrates a model file. Its table is {@code calibration}, and anything but a pass is doubtful. */
final class CalibrationAnalysis implements Analysis {
    @Override
    public String name() {
        return "calibrate";
    }

    @Override
    public String summary() {
        return "Tests a model and its samplers by simulation-based calibration.";
    }

    @Override
    public List<Key> keys() {
        return Stream.concat(
                        Stream.of(Key.file("file", "The model file. Its design is used, and its records are not.")),
                        StudyCourse.KEYS.stream())
                .toList();
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        Path file = Path.of(call.options().text("file"));
        Study study = StudyFile.calibration(file, StudyCourse.choices(call.options()), call.workspace());
        return new StudyCourse(call, study).run(name(), file, (cells, folder) -> {
            Calibration calibration = new Calibration(study, cells.get(0));
            calibration.write(folder);
            call.put("calibration", WrittenCsv.read(folder.resolve("calibration.csv"), "calibration"));
            calibration.print(call::say);
            return calibration.verdict() == Calibration.Verdict.PASS ? Findings.Status.DONE : Findings.Status.DOUBTFUL;
        });
    }
}
