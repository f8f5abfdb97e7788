package scr.plugin.studies;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.plugin.studies.Study.Task;
import scr.support.io.AtomicFiles;
import scr.support.text.Numbers;

/** Runs a study's tasks as Slurm job arrays. All that it knows is in the folder, so it can be stopped at any time. */
final class Dispatcher {
    private static final int ATTEMPTS = 3;
    /** How many times in a row a busy controller may fail to list the queue. */
    private static final int SILENCES = 10;

    private static final long FIRST_PAUSE_MILLIS = 1000;
    private static final long LONGEST_PAUSE_MILLIS = 60_000;

    private final StudyRunner runner;
    private final Slurm slurm;
    private final Path folder;
    private final Consumer<String> notes;
    private final Consumer<String> warnings;
    private final Map<String, Integer> attempts = new HashMap<>();

    /**
     * The arrays that were submitted. It is stored as JSON.
     *
     * @param format the version of the file's format
     * @param elements the IDs of the tasks of each array element, by its {@link Slurm.Element#id}
     * @param batches how many scripts there are
     */
    record Submissions(int format, Map<String, List<String>> elements, int batches) {}

    /**
     * How to submit.
     *
     * @param command what runs a task when {@code --tasks} and its IDs are added
     * @param options further options of sbatch
     * @param perJob how many tasks one array element runs
     * @param heap the megabytes that Java may take; 0 to follow what Slurm gives the job
     */
    record Request(List<String> command, List<String> options, int perJob, long heap) {}

    /**
     * Where the tasks stand.
     *
     * @param done how many are finished
     * @param running how many are in a running job
     * @param waiting how many are in a job that has not started
     * @param lost those that are neither finished nor in the queue
     */
    record Standing(int done, int running, int waiting, List<Task> lost) {
        @Override
        public String toString() {
            return done + " of " + (done + running + waiting + lost.size()) + " replicates done, " + running
                    + " running, " + waiting + " waiting, " + lost.size() + " not submitted or lost.";
        }
    }

    Dispatcher(StudyRunner runner, Slurm slurm, Consumer<String> notes, Consumer<String> warnings) {
        this.warnings = warnings;
        this.runner = runner;
        this.slurm = slurm;
        this.notes = notes;
        folder = runner.store().folder().toAbsolutePath().resolve("slurm");
    }

    private Submissions submissions() {
        return runner.store()
                .read(folder.resolve("jobs.json"), Submissions.class)
                .orElse(new Submissions(Outcome.FORMAT, Map.of(), 0));
    }

    Standing standing() throws IOException, InterruptedException {
        // The queue is read first: a task that ends between the two readings is then done, and not lost.
        Map<String, List<String>> elements = submissions().elements();
        Map<String, String> states = new HashMap<>();
        for (String cluster : elements.keySet().stream()
                .map(id -> id.replaceFirst("^[^;]*;?", ""))
                .distinct()
                .toList()) {
            for (Slurm.Element element : slurm.queue(cluster)) {
                elements.getOrDefault(element.id(), List.of()).forEach(task -> states.put(task, element.state()));
            }
        }
        List<Task> pending = runner.pending();
        List<Task> lost =
                pending.stream().filter(task -> !states.containsKey(task.id())).toList();
        int waiting = (int) pending.stream()
                .filter(task -> "PENDING".equals(states.get(task.id())))
                .count();
        return new Standing(
                runner.study().tasks().size() - pending.size(), pending.size() - lost.size() - waiting, waiting, lost);
    }

    /** Submits what is neither done nor queued, and with {@code wait} goes on doing so until all is done. */
    void run(Request request, boolean wait) throws IOException, InterruptedException {
        long pause = FIRST_PAUSE_MILLIS;
        String shown = "";
        int silences = 0;
        boolean full = false;
        while (true) {
            Standing standing;
            try {
                standing = standing();
                silences = 0;
            } catch (IOException e) {
                if (attempts.isEmpty() || ++silences == SILENCES) {
                    throw e;
                }
                slurm.pause(LONGEST_PAUSE_MILLIS);
                continue;
            }
            List<Task> again = standing.lost().stream()
                    .filter(task -> attempts.getOrDefault(task.id(), 0) < ATTEMPTS)
                    .toList();
            if (!again.isEmpty()) {
                int left = submit(again, request, standing.running() + standing.waiting() > 0);
                if (left > 0 && !full) {
                    notes.accept("The cluster takes no more of your jobs for now. " + Numbers.count(left, "replicate")
                            + (wait
                                    ? " will follow as others end."
                                    : " must wait: run the same command later, or use a larger --per-job."));
                }
                full = left > 0;
            } else if (standing.running() + standing.waiting() == 0) {
                if (!standing.lost().isEmpty()) {
                    warnings.accept(Numbers.count(standing.lost().size(), "replicate")
                            + " left no result in " + ATTEMPTS + " jobs each. The logs in " + folder
                            + " say why; more --time or --memory often helps.");
                }
                return;
            } else if (!standing.toString().equals(shown)) {
                shown = standing.toString();
                notes.accept(shown);
            }
            if (!wait) {
                return;
            }
            slurm.pause(pause);
            pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 10);
        }
    }

    /** Submits as many tasks as the queue has room for, and returns how many are left. */
    private int submit(List<Task> tasks, Request request, boolean anyQueued) throws IOException, InterruptedException {
        List<List<String>> elements = chunks(tasks.stream().map(Task::id).toList(), request.perJob());
        int size = slurm.arrayLimit();
        int done = 0;
        while (done < elements.size()) {
            size = Math.min(size, elements.size() - done);
            try {
                submitArray(elements.subList(done, done + size), request);
                done += size;
            } catch (IOException e) {
                if (!Slurm.isFull(e)) {
                    throw e;
                }
                if (size == 1 && done == 0 && !anyQueued) {
                    throw InputException.at(
                            Location.of("--slurm"),
                            "The cluster refuses even one job. " + e.getMessage(),
                            "Check --time, --memory and --account. If your other jobs fill your share of the queue, wait for them; a larger --per-job needs less of it.");
                }
                if (size == 1) {
                    break;
                }
                size /= 2;
            }
        }
        return elements.subList(done, elements.size()).stream()
                .mapToInt(List::size)
                .sum();
    }

    private void submitArray(List<List<String>> array, Request request) throws IOException, InterruptedException {
        Submissions before = submissions();
        String script = "batch-" + (before.batches() + 1) + ".sh";
        byte[] text = script(array, request).getBytes(Charset.defaultCharset());
        AtomicFiles.write(folder.resolve(script), out -> out.write(text));
        String job = send(script, array.size(), request);
        Map<String, List<String>> all = new LinkedHashMap<>(before.elements());
        Set<String> earlier = all.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        IntStream.range(0, array.size())
                .forEach(index -> all.put(job.replaceFirst("^[0-9]+", "$0_" + index), array.get(index)));
        runner.store().write(folder.resolve("jobs.json"), new Submissions(Outcome.FORMAT, all, before.batches() + 1));
        List<String> ids = array.stream().flatMap(List::stream).toList();
        ids.forEach(id -> attempts.merge(id, 1, Integer::sum));
        String verb = earlier.containsAll(ids) ? "Resubmitted " : "Submitted ";
        notes.accept(verb + Numbers.count(ids.size(), "replicate") + " as job " + job.replace(";", " on ") + ".");
    }

    /** Returns the job's ID. After a time-out it looks for the script in the queue, before it sends it again. */
    private String send(String script, int elements, Request request) throws IOException, InterruptedException {
        Path path = folder.toRealPath().resolve(script);
        for (int silences = 0; ; silences++) {
            try {
                Optional<String> taken = silences == 0
                        ? Optional.empty()
                        : slurm.queue(Slurm.namedCluster()).stream()
                                .filter(element -> element.script().startsWith("/")
                                        && Path.of(element.script()).normalize().equals(path))
                                .map(element -> element.id().replaceFirst("_[^;]*", ""))
                                .findFirst();
                return taken.isPresent() ? taken.get() : slurm.submit(folder, script, elements, request.options());
            } catch (IOException e) {
                if (!Slurm.isSilent(e) || silences == SILENCES) {
                    throw e;
                }
                slurm.pause(Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << silences));
            }
        }
    }

    static String script(List<List<String>> elements, Request request) {
        StringBuilder script = new StringBuilder("#!/bin/sh\ncase \"$SLURM_ARRAY_TASK_ID\" in\n");
        for (int index = 0; index < elements.size(); index++) {
            script.append(index)
                    .append(") tasks=")
                    .append(quote(String.join(",", elements.get(index))))
                    .append(" ;;\n");
        }
        script.append("*) exit 2 ;;\nesac\n");
        // Java may see the whole node's memory. The user's own options come last, and so prevail.
        script.append(
                        request.heap() > 0
                                ? "heap=-Xmx" + request.heap() + "m\n"
                                : "heap='' given=${SLURM_MEM_PER_NODE:-${SLURM_MEM_PER_CPU:-0}}\n[ \"$given\" -lt 1 ] || heap=-Xmx$((given * 3 / 4))m\n")
                .append("export JAVA_OPTS=\"$heap ${JAVA_OPTS:-}\"\nexec ");
        request.command().forEach(word -> script.append(quote(word)).append(' '));
        return script.append("\"--tasks=$tasks\"\n").toString();
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static <T> List<List<T>> chunks(List<T> all, int size) {
        return IntStream.range(0, (all.size() - 1) / size + 1)
                .mapToObj(k -> all.subList(k * size, (int) Math.min(all.size(), (k + 1L) * size)))
                .toList();
    }
}
