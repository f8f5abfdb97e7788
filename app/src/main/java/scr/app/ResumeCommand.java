package scr.app;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import scr.core.plugins.Registry;
import scr.core.run.Settings;

/** {@code scr resume}. */
@Command(name = "resume", description = "Continues an interrupted run, or lengthens a finished one.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ResumeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's folder. Options that are left out stay as they were.")
    private Path folder;

    @Mixin
    private RunOptions options;

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() {
        Settings changes = options.settings();
        try (Registry registry = plugins.load(folder, spec.commandLine().getErr())) {
            return options.sample(spec.commandLine(), registry, folder, fitter -> fitter.resume(folder, changes));
        }
    }
}
