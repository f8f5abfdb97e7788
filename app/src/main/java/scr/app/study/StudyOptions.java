package scr.app.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.app.Exit;
import scr.app.Interruption;
import scr.app.PluginOptions;
import scr.app.study.Study.Task;
import scr.core.plugins.Registry;
import scr.core.run.SamplingSetting;
import scr.core.run.SamplingSettings;
import scr.core.spec.Document;

/** The options that {@code study} and {@code calibrate} share, and the course that both take. */
final class StudyOptions {
    private static final Duration BETWEEN_NOTES = Duration.ofSeconds(10);

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder for the results. One that holds a part of them is continued.")
    private @Nullable Path out;

    @Option(names = "--replicates", paramLabel = "N", description = "How many data sets to simulate for each scenario.")
    private @Nullable Integer replicates;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed from which each replicate's own is derived (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--sampling",
            paramLabel = "KEY=VALUE",
            split = ",",
            description = "Keys of [sampling] for every fit, as in chains=2,min-ess=100.")
    private Map<String, String> sampling = new LinkedHashMap<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Replicates to run at once (default: one per processor). It changes no result.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--status", description = "Run nothing: say how far the work has come, and report on what is done.")
    private boolean status;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress.")
    private boolean quiet;

    @Option(names = "--tasks", hidden = true, split = ",")
    private List<String> tasks = new ArrayList<>();

    @ArgGroup(exclusive = false, heading = "On a cluster:%n")
    private @Nullable SlurmOptions slurm;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    /** Writes and prints the results so far, and returns the exit code. */
    @FunctionalInterface
    interface Reporter {
        int report(Study study, List<FitOutcomes> cells, Path folder) throws IOException;
    }

    StudyFile.Choices choices(List<String> scenarios, List<String> fits) {
        Location where = Location.of("--sampling");
        Document table = Document.empty(where);
        for (Map.Entry<String, String> entry : sampling.entrySet()) {
            SamplingSetting setting = SamplingSetting.named(entry.getKey(), where);
            if (setting == SamplingSetting.SEED || setting == SamplingSetting.THREADS) {
                throw InputException.at(
                        where, "Each fit has its own seed and one thread.", "Use --" + setting.key() + ".");
            }
            SamplingSettings.none().with(setting, entry.getValue(), where);
            table = table.with(entry.getValue(), entry.getKey());
        }
        return new StudyFile.Choices(replicates, seed, table, scenarios, fits);
    }

    /**
     * Runs what is left of a study, here or on Slurm, and reports.
     *
     * @param selection the command's own options, which a Slurm job must repeat
     */
    int run(CommandLine line, Path file, Study study, List<String> selection, Reporter reporter)
            throws IOException, InterruptedException {
        if (threads < 1) {
            throw new ParameterException(line, "--threads must be at least 1.");
        }
        PrintWriter err = line.getErr();
        String stem = study.title().replaceFirst("\\.toml$", "");
        Path folder = out != null ? out : Path.of(stem + (study.fromPrior() ? "-calibration" : "-results"));
        Consumer<String> notes = text -> {
            if (!quiet || text.startsWith("warning")) {
                err.println(text);
            }
        };
        try (Registry registry = plugins.load(file, err)) {
            StudyRunner runner = new StudyRunner(study, registry, new OutcomeStore(folder));
            if (!tasks.isEmpty()) {
                List<Task> mine = runner.pending().stream()
                        .filter(task -> tasks.contains(task.id()))
                        .toList();
                return runHere(runner, mine, 0, notes, err);
            }
            int done = runner.outcomes().size();
            Dispatcher dispatcher = new Dispatcher(runner, new Slurm(), notes);
            if (!status) {
                runner.store().claim();
                if (slurm != null) {
                    dispatcher.run(slurm.request(job(line, file, folder, selection)), slurm.waits());
                } else if (runHere(runner, runner.pending(), done, notes, err) != Exit.DONE) {
                    return Exit.INTERRUPTED;
                }
            }
            boolean waited = !status && (slurm == null || slurm.waits());
            if (!waited && !runner.pending().isEmpty()) {
                line.getOut().println(dispatcher.standing());
            }
            return report(line, runner, reporter, waited);
        }
    }

    private static int report(CommandLine line, StudyRunner runner, Reporter reporter, boolean waited)
            throws IOException {
        Study study = runner.study();
        Path folder = runner.store().folder();
        List<Outcome> outcomes = runner.outcomes();
        boolean whole = outcomes.size() == study.tasks().size() * study.fits().size();
        int unfinished = waited ? Exit.FAULT : Exit.DONE;
        if (outcomes.isEmpty()) {
            return unfinished;
        }
        List<FitOutcomes> cells = FitOutcomes.of(study, outcomes);
        StudyTables.writeReplicates(folder, cells);
        line.getOut().println(StudyReport.tally(study, cells));
        line.getOut().println();
        int code = reporter.report(study, cells, folder);
        line.getOut().println("Results are in " + folder + "; see report.html.");
        outcomes.stream()
                .filter(each -> !each.finished())
                .findFirst()
                .ifPresent(first -> line.getErr()
                        .println("warning: fits.csv gives the reason for each fit that failed. The first: "
                                + first.message()));
        return whole ? code : unfinished;
    }

    private int runHere(StudyRunner runner, List<Task> pending, int done, Consumer<String> notes, PrintWriter err)
            throws InterruptedException {
        int total = runner.study().tasks().size() * runner.study().fits().size();
        long start = System.nanoTime();
        AtomicInteger finished = new AtomicInteger();
        AtomicLong noted = new AtomicLong(start);
        if (tasks.isEmpty() && done < total) {
            notes.accept("Running " + (total - done) + " of " + total + " fits.");
        }
        return Interruption.allow(err, stopRequested -> {
            runner.run(pending, threads, stopRequested, outcome -> {
                int count = finished.incrementAndGet();
                long now = System.nanoTime();
                long last = noted.get();
                if (tasks.isEmpty() && now - last > BETWEEN_NOTES.toNanos() && noted.compareAndSet(last, now)) {
                    double minutes = (now - start) / 60e9 / count * (total - done - count);
                    notes.accept((done + count) + " of " + total + " fits done, about " + (long) Math.ceil(minutes)
                            + " min left.");
                }
            });
            return Exit.DONE;
        });
    }

    /** Returns the command line with which a job runs its share of the same study. */
    private List<String> job(CommandLine line, Path file, Path folder, List<String> selection) {
        String home = System.getProperty("scr.home");
        if (home == null) {
            throw InputException.at(
                    Location.of("--slurm"),
                    "The jobs would not know where scr is.",
                    "Start scr with its launcher, bin/scr.");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(home, "bin", "scr").toAbsolutePath().toString());
        command.addAll(List.of(
                line.getCommandName(),
                file.toAbsolutePath().toString(),
                "--out=" + folder.toAbsolutePath(),
                "--threads=1"));
        Optional.ofNullable(replicates).ifPresent(count -> command.add("--replicates=" + count));
        Optional.ofNullable(seed).ifPresent(value -> command.add("--seed=" + value));
        sampling.forEach((key, value) -> command.add("--sampling=" + key + "=" + value));
        List<Path> found = new ArrayList<>(plugins.paths(file));
        new PluginOptions().paths(file).forEach(found::remove);
        found.forEach(path -> command.add("--plugins=" + path.toAbsolutePath()));
        command.addAll(selection);
        return command;
    }
}
