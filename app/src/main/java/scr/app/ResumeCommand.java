package scr.app;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import scr.core.Scr;

/** {@code scr resume}. */
@Command(name = "resume", description = "Continues an interrupted run, or lengthens a finished one.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ResumeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The run's folder. Options that are left out stay as they were.")
    private Path folder;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() {
        try (Scr scr = loadPlugins(folder)) {
            return options.sample(line(), scr.resume(folder), folder);
        }
    }
}
