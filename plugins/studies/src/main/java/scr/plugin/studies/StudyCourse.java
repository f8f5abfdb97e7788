package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.data.Document;
import scr.api.model.Settings;

/** The course that a study and a calibration both take: run what is left, here or on Slurm, and report. */
final class StudyCourse {
    /** The options that both have. */
    static final List<Key> KEYS = List.of(
            Key.file("out", "The folder for the results. One that holds a part of them is continued."),
            Key.number("replicates", "How many data sets to simulate for each scenario."),
            Key.number("seed", "The seed from which each replicate's own is derived; 1."),
            new Key("sampling", Key.Kind.TABLE, "Keys of [sampling] for every fit."),
            Key.number("threads", "Replicates to run at once; one for each processor."),
            new Key("status", Key.Kind.FLAG, "Run nothing, and report on what is done."),
            new Key("slurm", Key.Kind.TABLE, "Submit job arrays: " + String.join(", ", SlurmRequest.KEYS) + "."),
            Key.text("tasks", "Run these replicates alone and report nothing, as a job on a cluster does."));

    private static final Duration BETWEEN_NOTES = Duration.ofSeconds(10);

    private final Analysis.Call call;
    private final Settings options;
    private final Study study;
    private final StudyRunner runner;

    /** Writes the results so far, hands them to the call, and says how the analysis ended. */
    @FunctionalInterface
    interface Reporter {
        Findings.Status report(List<FitOutcomes> cells, Path folder) throws IOException;
    }

    StudyCourse(Analysis.Call call, Study study) {
        this.call = call;
        this.study = study;
        options = call.options();
        String stem = study.title().replaceFirst("\\.toml$", "");
        Path folder = Path.of(options.text("out", stem + (study.fromPrior() ? "-calibration" : "-results")));
        runner = new StudyRunner(study, call.workspace(), new OutcomeStore(folder));
    }

    static StudyFile.Choices choices(Settings options) {
        Settings sampling = options.table("sampling");
        Document table = Document.empty(options.location("sampling"));
        for (String key : sampling.keys()) {
            if (key.equals("seed") || key.equals("threads")) {
                throw options.error("sampling", "Each fit has its own seed and one thread.", "Use --" + key + ".");
            }
            table = table.with(String.join(",", sampling.texts(key)), key);
        }
        return new StudyFile.Choices(
                options.has("replicates") ? options.integer("replicates", 0) : null,
                options.has("seed") ? options.whole("seed", 0) : null,
                table,
                options.texts("scenario"),
                options.texts("fit"));
    }

    /** Takes the course for the analysis of that name and the file that it was given. */
    Findings.Status run(String analysis, Path file, Reporter reporter) throws IOException {
        try {
            return take(analysis, file, reporter);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Stopped. The same command goes on from here.");
        }
    }

    private Findings.Status take(String analysis, Path file, Reporter reporter)
            throws IOException, InterruptedException {
        int threads = options.integer("threads", Runtime.getRuntime().availableProcessors());
        if (threads < 1) {
            throw options.error("threads", "There cannot be " + threads + " threads.", "Give 1 or more.");
        }
        if (options.has("tasks")) {
            List<String> ids = options.texts("tasks");
            runner.run(
                    runner.pending().stream()
                            .filter(task -> ids.contains(task.id()))
                            .toList(),
                    threads,
                    call::isCancelled,
                    outcome -> {});
            return Findings.Status.DONE;
        }
        int done = runner.outcomes().size();
        if (runner.store().hasUnchecked()) {
            call.warn(
                    "Some results are from scr 0.1.0, whose record of their settings no other build can check. Their seeds and true values agree with this study, so they are kept. If its model or sampling has changed since, choose another folder with --out.");
        }
        Dispatcher dispatcher = new Dispatcher(runner, new Slurm(call::isCancelled), call::note, call::warn);
        boolean waited = !options.flag("status", false);
        if (waited && options.has("slurm")) {
            Dispatcher.Request request =
                    SlurmRequest.of(options, analysis, file, runner.store().folder());
            waited = !options.table("slurm").flag("no-wait", false);
            runner.store().claim();
            dispatcher.run(request, waited);
        } else if (waited) {
            runner.store().claim();
            runHere(threads, done);
        }
        if (!waited && !runner.pending().isEmpty()) {
            call.say(dispatcher.standing().toString());
        }
        return report(reporter, waited ? Findings.Status.INCOMPLETE : Findings.Status.DONE);
    }

    private int fits() {
        return study.tasks().size() * study.fits().size();
    }

    private void runHere(int threads, int done) throws InterruptedException {
        int total = fits();
        long start = System.nanoTime();
        AtomicInteger finished = new AtomicInteger();
        AtomicLong noted = new AtomicLong(start);
        if (done < total) {
            call.note("Running " + (total - done) + " of " + total + " fits.");
        }
        runner.run(runner.pending(), threads, call::isCancelled, outcome -> {
            int count = finished.incrementAndGet();
            long now = System.nanoTime();
            long last = noted.get();
            if (now - last > BETWEEN_NOTES.toNanos() && noted.compareAndSet(last, now)) {
                double minutes = (now - start) / 60e9 / count * (total - done - count);
                call.note((done + count) + " of " + total + " fits done, about " + (long) Math.ceil(minutes)
                        + " min left.");
            }
        });
    }

    private Findings.Status report(Reporter reporter, Findings.Status ifUnfinished) throws IOException {
        Path folder = runner.store().folder();
        List<Outcome> outcomes = runner.outcomes();
        if (outcomes.isEmpty()) {
            return ifUnfinished;
        }
        List<FitOutcomes> cells = FitOutcomes.of(study, outcomes);
        StudyTables.writeReplicates(folder, cells);
        call.say(StudyReport.tally(study, cells));
        call.say("");
        Findings.Status status = reporter.report(cells, folder);
        call.say("Results are in " + folder + "; see report.html.");
        outcomes.stream()
                .filter(each -> !each.finished())
                .findFirst()
                .ifPresent(first ->
                        call.warn("fits.csv gives the reason for each fit that failed. The first: " + first.message()));
        return outcomes.size() == fits() ? status : ifUnfinished;
    }
}
