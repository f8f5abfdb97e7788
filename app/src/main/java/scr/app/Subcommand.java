package scr.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import scr.core.plugins.Registry;

/** A command that works with plugins. It has their options and the two streams, and returns an {@link Exit} code. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private PluginOptions plugins;

    protected final CommandLine line() {
        return spec.commandLine();
    }

    /** Returns the stream for results. */
    protected final PrintWriter out() {
        return line().getOut();
    }

    /** Returns the stream for progress, warnings and errors. */
    protected final PrintWriter err() {
        return line().getErr();
    }

    protected final void warn(Object warning) {
        err().println("warning: " + warning);
    }

    protected final PluginOptions plugins() {
        return plugins;
    }

    /** Loads the plugins for a model file or a run's folder, and warns of each that fails. */
    protected final Registry loadPlugins(Path model) {
        return plugins.load(model, err());
    }
}
