package scr.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import scr.api.PluginException;
import scr.api.data.InputException;
import scr.core.Scr;

/** The {@code scr} command. Results go to standard output; progress, warnings and errors to standard error. */
@Command(
        name = "scr",
        description = "Bayesian spatial capture-recapture.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    private static final int FRAMES_SHOWN = 6;

    /** Every subcommand, in the order that the help lists them. */
    private static final List<Class<?>> COMMANDS = List.of(
            FitCommand.class,
            CheckCommand.class,
            ResumeCommand.class,
            SimulateCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            PredictCommand.class,
            ForecastCommand.class,
            StudyCommand.class,
            CalibrateCommand.class,
            AnalyseCommand.class,
            InitCommand.class,
            ImportCommand.class,
            PluginsCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    /** Answers {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"scr " + Scr.version()};
        }
    }

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        Charset charset = Charset.defaultCharset();
        System.exit(run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commandLine(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> misused(e, err))
                .setExecutionExceptionHandler((e, unused, parsed) -> failed(e, err));
        try {
            if (args.length == 0) {
                line.usage(err);
                return Exit.BAD_INPUT;
            }
            int code = line.execute(args);
            if (out.checkError()) {
                err.println(
                        "error: The results could not be written to standard output. Is its disk full, or its pipe closed?");
                return code == Exit.DONE || code == Exit.NOT_CONVERGED ? Exit.FAULT : code;
            }
            return code;
        } catch (OutOfMemoryError e) {
            err.println("error: Java ran out of memory, with a limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Raise it, as with SCR_JAVA_OPTS=-Xmx4g, or use fewer chains or a coarser habitat.");
            return Exit.FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Builds the parser. Reading a subcommand's annotations is slow, so one that is named comes alone. */
    static CommandLine commandLine(String[] args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0 && command != CommandLine.HelpCommand.class)
                .filter(command -> command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    private static int misused(ParameterException e, PrintWriter err) {
        err.println("error: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static int failed(Exception e, PrintWriter err) {
        if (e instanceof InputException input) {
            input.problems().forEach(problem -> err.println("error: " + problem));
            return Exit.BAD_INPUT;
        }
        if (e instanceof CancellationException) {
            err.println(e.getMessage());
            return Exit.INTERRUPTED;
        }
        if (e instanceof PluginException failure) {
            err.println("error: " + failure.getMessage());
            Stream.ofNullable(failure.getCause())
                    .flatMap(cause -> Stream.of(cause.getStackTrace()))
                    .limit(FRAMES_SHOWN)
                    .forEach(frame -> err.println("    at " + frame));
            err.println("Nothing further was drawn. Send this message to the plugin's author.");
            return Exit.FAULT;
        }
        if (e instanceof UncheckedIOException || e instanceof IOException) {
            err.println("error: " + e.getMessage());
            return Exit.FAULT;
        }
        err.println(
                "error: This is a fault in scr or in a plugin, not in your input. Please report it with this trace.");
        e.printStackTrace(err);
        return Exit.FAULT;
    }
}
