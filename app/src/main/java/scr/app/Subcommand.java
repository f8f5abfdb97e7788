package scr.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import scr.api.analysis.Findings;
import scr.core.AnalysisRequest;
import scr.core.Scr;

/** A command that works with plugins. It has their options and the two streams, and returns an {@link Exit} code. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private PluginOptions plugins;

    final CommandLine line() {
        return spec.commandLine();
    }

    /** Returns the stream for results. */
    final PrintWriter out() {
        return line().getOut();
    }

    /** Returns the stream for progress, warnings and errors. */
    final PrintWriter err() {
        return line().getErr();
    }

    final void warn(Object warning) {
        err().println("warning: " + warning);
    }

    final PluginOptions plugins() {
        return plugins;
    }

    /** Loads the plugins for a model file or a run's folder, and warns of each that fails. */
    final Scr loadPlugins(Path model) {
        return plugins.load(model, err());
    }

    /** Runs an analysis, prints its results and returns the exit code. */
    final int run(AnalysisRequest request) {
        Findings findings = request.onWarning(this::warn).run();
        findings.lines().forEach(out()::println);
        return switch (findings.status()) {
            case DONE -> Exit.DONE;
            case DOUBTFUL -> Exit.NOT_CONVERGED;
            case INCOMPLETE -> Exit.FAULT;
        };
    }

    /** Passes on to an analysis each of this command's options that the user gave, under the same name. */
    final AnalysisRequest withGiven(AnalysisRequest request, String... names) {
        for (String name : names) {
            OptionSpec option = line().getParseResult().matchedOption("--" + name);
            if (option != null) {
                request.with(name, option.getValue());
            }
        }
        return request;
    }
}
