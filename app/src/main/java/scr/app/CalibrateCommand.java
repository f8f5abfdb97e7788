package scr.app;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code scr calibrate}. */
@Command(
        name = "calibrate",
        sortOptions = false,
        description = "Tests a model and its samplers by simulation-based calibration.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CalibrateCommand extends StudySubcommand {

    @Parameters(paramLabel = "MODEL", description = "The model file. Its design is used, and its records are not.")
    private Path file;

    @Override
    public Integer call() {
        return study(file);
    }
}
