package scr.plugin.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.model.Settings;

/** Turns a study's options into what Slurm is asked for. */
final class SlurmRequest {
    /** The keys of the option {@code slurm}. Each job runs {@code launcher}, and loads the {@code plugins}. */
    static final List<String> KEYS =
            List.of("launcher", "plugins", "partition", "account", "time", "memory", "per-job", "no-wait");

    private SlurmRequest() {}

    static Dispatcher.Request of(Settings options, String analysis, Path file, Path folder) {
        Settings slurm = options.table("slurm");
        for (String key : slurm.keys()) {
            if (!KEYS.contains(key)) {
                throw slurm.error(key, "Slurm has no option '" + key + "' here.", Names.suggest(key, KEYS));
            }
        }
        int perJob = slurm.integer("per-job", 1);
        if (perJob < 1) {
            throw InputException.at(
                    Location.of("--per-job"), "A job cannot run " + perJob + " replicates.", "Give 1 or more.");
        }
        List<String> sbatch = new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=1"));
        List.of("partition", "account", "time").forEach(key -> repeat(slurm, key, "--" + key, sbatch));
        repeat(slurm, "memory", "--mem", sbatch);

        List<String> job = new ArrayList<>(List.of(
                slurm.text("launcher"),
                analysis,
                file.toAbsolutePath().toString(),
                "--out=" + folder.toAbsolutePath(),
                "--threads=1"));
        List.of("replicates", "seed", "scenario", "fit").forEach(key -> repeat(options, key, "--" + key, job));
        Settings sampling = options.table("sampling");
        sampling.keys().forEach(key -> repeat(sampling, key, "--sampling=" + key, job));
        repeat(slurm, "plugins", "--plugins", job);
        return new Dispatcher.Request(job, sbatch, perJob, megabytes(slurm.text("memory", "")) * 3 / 4);
    }

    /** Reads a size as sbatch does; 0 if it is none, which is for sbatch to refuse. */
    private static long megabytes(String memory) {
        Matcher size = Pattern.compile("(?i)([0-9]{1,9})([KMGT]?)B?").matcher(memory.strip());
        return size.matches()
                ? (long) (Long.parseLong(size.group(1))
                        * Math.pow(
                                1024,
                                size.group(2).isEmpty()
                                        ? 0
                                        : "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT)) - 1))
                : 0;
    }

    private static void repeat(Settings from, String key, String option, List<String> command) {
        from.texts(key).forEach(value -> command.add(option + "=" + value));
    }
}
