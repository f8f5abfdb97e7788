package scr.app.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import scr.api.data.InputException;
import scr.api.data.Location;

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

    boolean waits() {
        return !noWait;
    }

    Dispatcher.Request request(List<String> command) {
        if (perJob < 1) {
            throw InputException.at(
                    Location.of("--per-job"), "A job cannot run " + perJob + " replicates.", "Give 1 or more.");
        }
        List<String> options = new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=1"));
        Optional.ofNullable(partition).ifPresent(value -> options.add("--partition=" + value));
        Optional.ofNullable(account).ifPresent(value -> options.add("--account=" + value));
        Optional.ofNullable(time).ifPresent(value -> options.add("--time=" + value));
        Optional.ofNullable(memory).ifPresent(value -> options.add("--mem=" + value));
        return new Dispatcher.Request(command, options, perJob);
    }
}
