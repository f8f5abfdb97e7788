package scr.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import scr.api.data.Location;
import scr.core.plugins.Registry;
import scr.core.run.Fitter;
import scr.core.run.Run;
import scr.core.run.SamplingSetting;
import scr.core.run.SamplingSettings;

/** The options that {@code fit} and {@code resume} share, and how both show a run. */
final class RunOptions {
    @Option(
            names = "--min-ess",
            paramLabel = "N",
            description =
                    "Sample until every top-level parameter has R-hat under 1.01 and this bulk and tail effective sample size (default: 400).")
    private @Nullable String minEss;

    @Option(
            names = "--max-time",
            paramLabel = "TIME",
            description = "Stop sampling after this long, as in 90s, 15m or 2h.")
    private @Nullable String maxTime;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Keep exactly this many draws per chain in all, converged or not.")
    private @Nullable String draws;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Chains to run at once (default: one per processor). It changes no draw.")
    private @Nullable String threads;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress.")
    private boolean quiet;

    /** Adds an option's value to some settings, if it was given. */
    static SamplingSettings add(SamplingSettings settings, SamplingSetting setting, @Nullable String text) {
        return text == null ? settings : settings.with(setting, text, Location.of("--" + setting.key()));
    }

    SamplingSettings settings() {
        SamplingSettings settings = add(SamplingSettings.none(), SamplingSetting.MIN_ESS, minEss);
        settings = add(settings, SamplingSetting.MAX_TIME, maxTime);
        settings = add(settings, SamplingSetting.DRAWS, draws);
        return add(settings, SamplingSetting.THREADS, threads);
    }

    /** Samples into a folder while showing progress, prints the result and returns the exit code. */
    int sample(CommandLine line, Registry registry, Path folder, Function<Fitter, Run> action) {
        PrintWriter err = line.getErr();
        ProgressDisplay.Style shown = Terminal.showsErrors() ? ProgressDisplay.Style.BAR : ProgressDisplay.Style.LINES;
        return Interruption.allow(err, stopRequested -> {
            try (ProgressDisplay display =
                    new ProgressDisplay(err, quiet ? ProgressDisplay.Style.NONE : shown, stopRequested)) {
                Run run = action.apply(new Fitter(registry, display));
                display.wipe();
                ResultTable.print(run, line.getOut());
                line.getOut().println("Results are in " + folder);
                run.warnings().forEach(display::warning);
                return run.converged() ? Exit.DONE : Exit.NOT_CONVERGED;
            }
        });
    }
}
