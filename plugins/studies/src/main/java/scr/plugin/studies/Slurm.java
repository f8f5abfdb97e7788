package scr.plugin.studies;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;

/** Slurm's own commands, run without a shell. */
class Slurm {
    private static final Pattern ARRAY_SIZE = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})");
    private static final Pattern ARRAY_TASKS = Pattern.compile("max_array_tasks=(\\d{1,9})");
    private static final Pattern JOB = Pattern.compile("(?m)^\\d+(;\\S+)?$");
    private static final Pattern FULL = Pattern.compile("MaxSubmit|SubmitJob|job submit limit|temporarily unavailable");
    private static final Pattern SILENT = Pattern.compile("(?i)timed out|unable to contact|zero bytes|try again");

    private static final long POLL_MILLIS = 100;

    private final BooleanSupplier cancelled;

    /** Creates it; once {@code cancelled} holds, a pause ends in a {@link CancellationException}. */
    Slurm(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    /** Returns the most elements that one job array may have. */
    int arrayLimit() throws IOException, InterruptedException {
        String config = call(null, on(namedCluster().replaceAll(",.*|^all$", ""), "scontrol", "show", "config"));
        int limit = Integer.MAX_VALUE;
        for (Pattern pattern : List.of(ARRAY_SIZE, ARRAY_TASKS)) {
            Matcher found = pattern.matcher(config);
            limit = found.find() ? Math.min(limit, Integer.parseInt(found.group(1))) : limit;
        }
        if (limit == 0) {
            throw InputException.at(
                    Location.of("--slurm"),
                    "This cluster allows no job arrays.",
                    "Run the study without --slurm, inside one job.");
        }
        return Math.min(limit, 1000);
    }

    /** Returns the clusters that the environment sends jobs to; empty for the local one. */
    static String namedCluster() {
        return Stream.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS")
                .map(System::getenv)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static List<String> on(String cluster, String... words) {
        List<String> command = new ArrayList<>(List.of(words));
        if (!cluster.isEmpty()) {
            command.add(1, "--clusters=" + cluster);
        }
        return command;
    }

    /** Returns whether a submission failed on the limit to a user's jobs in the queue. */
    static boolean isFull(IOException failure) {
        return FULL.matcher(String.valueOf(failure.getMessage())).find();
    }

    /** Returns whether it failed because the controller did not answer, which may have taken the job all the same. */
    static boolean isSilent(IOException failure) {
        return SILENT.matcher(String.valueOf(failure.getMessage())).find();
    }

    /**
     * Submits a script in a folder as an array of so many elements, and returns the job's ID. A semicolon and a cluster
     * follow it, if sbatch names one.
     */
    String submit(Path folder, String script, int elements, List<String> options)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=scr", "--array=0-" + (elements - 1)));
        // Slurm expands a % anywhere in the log's path, even in the working folder that it puts before a relative one.
        command.add("--output=" + folder.toString().replace("%", "%%") + "/%A_%a.log");
        command.addAll(options);
        command.add(script);
        String answer = call(folder, command);
        Matcher job = JOB.matcher(answer);
        if (!job.find()) {
            throw new IOException("sbatch gave no job ID: " + answer.strip());
        }
        return job.group();
    }

    /**
     * An array element in the queue: its {@code JOB_INDEX} with any cluster after a semicolon, its state and its
     * script.
     */
    record Element(String id, String state, String script) {}

    /** Returns the user's array elements in the queue of some clusters, or with none the local one. */
    List<Element> queue(String clusters) throws IOException, InterruptedException {
        List<Element> elements = new ArrayList<>();
        String cluster = clusters;
        for (String line : call(
                        null, on(clusters, "squeue", "--me", "--all", "--noheader", "--array", "--format=%i %T %o"))
                .lines()
                .toList()) {
            String[] words = line.strip().split(" ", 3);
            if (words.length == 2 && words[0].equals("CLUSTER:") && !clusters.isEmpty()) {
                cluster = words[1];
            } else if (words.length > 1) {
                elements.add(new Element(
                        words[0] + (cluster.isEmpty() ? "" : ";" + cluster),
                        words[1],
                        words.length > 2 ? words[2] : ""));
            }
        }
        return elements;
    }

    /** Waits before the controller is asked again. */
    void pause(long millis) throws InterruptedException {
        for (long left = millis; left > 0; left -= POLL_MILLIS) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("Stopped. The jobs go on, and the same command waits for them again.");
            }
            Thread.sleep(Math.min(left, POLL_MILLIS));
        }
    }

    private static String call(@Nullable Path folder, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These would narrow the queue, and make waiting tasks look lost.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        Process process;
        try {
            process = builder.directory(folder == null ? null : folder.toFile()).start();
        } catch (IOException e) {
            throw InputException.at(
                    Location.of("--slurm"),
                    "Slurm's command '" + command.get(0) + "' cannot be run here.",
                    "Run scr on the cluster's login node, or leave out --slurm.");
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + output.strip());
        }
        return output;
    }
}
