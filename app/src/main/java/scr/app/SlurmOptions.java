package scr.app;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send a study to Slurm. */
final class SlurmOptions {
    @Option(
            names = "--slurm",
            required = true,
            description = "Run the replicates as Slurm job arrays, resubmit any that are lost, and merge the results.")
    boolean chosen;

    @Option(names = "--partition", paramLabel = "NAME", description = "The partition to submit to.")
    private @Nullable String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "The account to charge.")
    private @Nullable String account;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Each job's time limit, as sbatch takes it: 30 or 2:00:00.")
    private @Nullable String time;

    @Option(names = "--memory", paramLabel = "SIZE", description = "Each job's memory, as sbatch takes it: 2G.")
    private @Nullable String memory;

    @Option(names = "--per-job", paramLabel = "N", description = "Replicates that each job runs in turn (default: 1).")
    private int perJob = 1;

    @Option(names = "--no-wait", description = "Submit and return. The same command later resubmits and merges.")
    private boolean noWait;

    /** Returns these as the option {@code slurm} of a study. */
    Map<String, Object> toMap(Path launcher, List<Path> plugins) {
        Map<String, Object> options =
                new HashMap<>(Map.of("launcher", launcher, "plugins", plugins, "per-job", perJob, "no-wait", noWait));
        Optional.ofNullable(partition).ifPresent(value -> options.put("partition", value));
        Optional.ofNullable(account).ifPresent(value -> options.put("account", value));
        Optional.ofNullable(time).ifPresent(value -> options.put("time", value));
        Optional.ofNullable(memory).ifPresent(value -> options.put("memory", value));
        return options;
    }
}
