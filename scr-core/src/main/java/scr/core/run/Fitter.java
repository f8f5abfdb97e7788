package scr.core.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.result.Output;
import scr.core.plugins.Registry;

/**
 * Fits models and resumes runs. It is immutable, and any number of fits may run at once.
 *
 * <p>Each method throws {@link InputException} for bad input, {@link PluginFailure} for a fault in a plugin, {@link
 * CancellationException} when the monitor cancels, and {@link UncheckedIOException} when a file cannot be written.
 */
public final class Fitter {
    /** The most posterior states that a run keeps, unless told otherwise. */
    public static final int STATES = 1024;

    private final Registry registry;
    private final Monitor monitor;

    /** Prepares to fit with these plugins. */
    public Fitter(Registry registry, Monitor monitor) {
        this.registry = registry;
        this.monitor = monitor;
    }

    /**
     * Fits a model without touching the disk.
     *
     * @param settings what takes precedence over the model's {@code [sampling]} table
     * @param states the most posterior states to keep; with 0 there are no surfaces
     */
    public Run inMemory(ModelSource source, SamplingSettings settings, int states) {
        try {
            return PluginFailure.guard(registry, () -> {
                LoadedModel loaded = LoadedModel.of(source, registry);
                Manifest manifest = Manifest.of(settings.over(loaded.sampling()).resolved());
                FitAttempts job = new FitAttempts(loaded, manifest, monitor, states);
                job.warnings().forEach(monitor::warning);
                return job.run(RunStore.inMemory(), null);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Fits a model into a folder.
     *
     * @param settings what takes precedence over the model's {@code [sampling]} table
     * @param replace whether a run that is already there may be deleted
     */
    public Run into(ModelSource source, SamplingSettings settings, Path path, boolean replace) {
        return inFolder(path, () -> {
            LoadedModel loaded = LoadedModel.of(source, registry);
            Manifest manifest = Manifest.of(settings.over(loaded.sampling()).resolved());
            FitAttempts job = new FitAttempts(loaded, manifest, monitor, STATES);
            List<Path> read = new ArrayList<>(source.files().values());
            source.file().ifPresent(read::add);
            try (RunFolder folder = RunFolder.create(path, replace, outputFiles(), read)) {
                job.warnings().forEach(monitor::warning);
                manifest.setInputs(Inputs.list(source, path));
                manifest.setPlugins(job.plugins());
                manifest.put("outputs", outputFiles());
                folder.restart(manifest);
                Inputs.copy(manifest.inputs(), path);
                return finish(job.run(folder, null), manifest, folder);
            }
        });
    }

    /**
     * Continues an interrupted run, or lengthens a finished one.
     *
     * @param changes new values of threads, min-ess, max-time or draws
     */
    public Run resume(Path path, SamplingSettings changes) {
        return inFolder(path, () -> {
            Manifest.read(path); // Locking would create a folder that is not there.
            try (RunFolder folder = RunFolder.lock(path)) {
                Manifest manifest = Manifest.read(path);
                checkChanges(changes, manifest, path);
                manifest.checkPlugins(registry.plugins());
                Inputs.checkOriginals(manifest.inputs(), path);
                Inputs.copy(manifest.inputs(), path);
                LoadedModel loaded = LoadedModel.of(Inputs.open(manifest.inputs(), path), registry);
                SamplingSettings settings = changes.over(manifest.settings());
                manifest.begin(settings);
                FitAttempts job = new FitAttempts(loaded, manifest, monitor, STATES);
                manifest.checkNoneAdded(job.plugins());
                Checkpoint checkpoint = folder.recover(settings, monitor).orElse(null);
                if (checkpoint != null) {
                    RunState.restore(checkpoint, settings, folder.storage()).checkColumns(job.columns(), path);
                }
                job.warnings().forEach(monitor::warning);
                manifest.write(path);
                return finish(job.run(folder, checkpoint), manifest, folder);
            }
        });
    }

    private void checkChanges(SamplingSettings changes, Manifest manifest, Path path) {
        Location where = Location.of(path.toString());
        for (SamplingSetting fixed :
                List.of(SamplingSetting.SEED, SamplingSetting.CHAINS, SamplingSetting.WARMUP, SamplingSetting.THIN)) {
            if (changes.has(fixed)) {
                throw InputException.at(
                        where, "A run's " + fixed.key() + " cannot change once it has begun.", "Start a new fit.");
            }
        }
        if (changes.has(SamplingSetting.DRAWS) && changes.get(SamplingSetting.DRAWS) < manifest.draws()) {
            throw InputException.at(
                    where,
                    "The run has " + manifest.draws() + " draws per chain, more than the "
                            + changes.get(SamplingSetting.DRAWS) + " asked for.",
                    "Give --draws the new total per chain.");
        }
        boolean longer = changes.has(SamplingSetting.DRAWS) || changes.has(SamplingSetting.MIN_ESS);
        if (manifest.finished() && !manifest.stoppedBy(StopReason.MAX_TIME) && !longer) {
            monitor.note("This run had already finished. To lengthen it, give a larger --min-ess or --draws.");
        }
    }

    private List<String> outputFiles() {
        return registry.all(Output.class).stream()
                .flatMap(output -> output.files().stream())
                .toList();
    }

    private static Run finish(Run run, Manifest manifest, RunFolder folder) throws IOException {
        run.writeCsv(folder.path());
        folder.storage().sync();
        manifest.write(folder.path());
        List<String> failures = new Reporter(run, folder.path(), false).write();
        if (!failures.isEmpty()) {
            List<String> warnings = new ArrayList<>(manifest.warnings());
            warnings.addAll(failures);
            manifest.put("warnings", warnings);
            manifest.write(folder.path());
        }
        return run;
    }

    private Run inFolder(Path path, PluginFailure.Work<Run> work) {
        try {
            return PluginFailure.guard(registry, work);
        } catch (CancellationException e) {
            throw new CancellationException("Stopped. 'scr resume " + path + "' continues the run.");
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot write the run in " + path + ": " + e.getMessage() + ". Free some space or mend the"
                            + " permissions; 'scr resume " + path + "' then continues from the last checkpoint.",
                    e);
        }
    }
}
