package scr.app.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import scr.app.Exit;

/** {@code scr calibrate}. */
@Command(
        name = "calibrate",
        sortOptions = false,
        description = "Tests a model and its samplers by simulation-based calibration.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "The model file. Its design is used, and its records are not.")
    private Path file;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine line = spec.commandLine();
        return options.run(
                line,
                file,
                StudyFile.calibration(file, options.choices(List.of(), List.of())),
                List.of(),
                (study, cells, folder) -> {
                    Calibration calibration = new Calibration(study, cells.get(0));
                    calibration.write(folder);
                    calibration.print(line.getOut());
                    return calibration.verdict() == Calibration.Verdict.PASS ? Exit.DONE : Exit.NOT_CONVERGED;
                });
    }
}
