package scr.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import scr.api.result.Result;
import scr.core.Fit;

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

    /** Sets an option of a fit, if it was given. */
    static void add(Fit fit, String key, @Nullable String text) {
        if (text != null) {
            fit.option(key, text);
        }
    }

    /** Samples into a folder while showing progress, prints the result and returns the exit code. */
    int sample(CommandLine line, Fit fit, Path folder) {
        add(fit, "min-ess", minEss);
        add(fit, "max-time", maxTime);
        add(fit, "draws", draws);
        add(fit, "threads", threads);
        PrintWriter err = line.getErr();
        ProgressDisplay.Style shown = Terminal.showsErrors() ? ProgressDisplay.Style.BAR : ProgressDisplay.Style.LINES;
        return Interruption.allow(err, stopRequested -> {
            try (ProgressDisplay display = new ProgressDisplay(err, quiet ? ProgressDisplay.Style.NONE : shown)) {
                Result run = fit.onProgress(display::progress)
                        .onNote(display::note)
                        .onWarning(display::warning)
                        .cancelWhen(stopRequested)
                        .run();
                display.wipe();
                ResultTable.print(run, line.getOut());
                line.getOut().println("Results are in " + folder);
                run.warnings().forEach(display::warning);
                return run.converged() ? Exit.DONE : Exit.NOT_CONVERGED;
            }
        });
    }
}
