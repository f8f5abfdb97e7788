package scr.core.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import scr.api.PluginException;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.core.plugins.Registry;

/**
 * Fits models and resumes runs. It is immutable, and any number of fits may run at once.
 *
 * <p>Each method throws {@link InputException} for bad input, {@link PluginException} for a fault in a plugin, {@link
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
     * @param states the most posterior states to keep; with 0 there are no maps
     */
    public Run inMemory(ModelSource source, SamplingSettings settings, int states) {
        return inMemory(source, settings, states, FitAttempts::requireIdentified);
    }

    /**
     * Fits a replicate of a study in memory. It is never refused for having too few records, which would bias the
     * study.
     */
    public Run replicate(ModelSource source, SamplingSettings settings, int states) {
        return inMemory(source, settings, states, attempts -> {});
    }

    private Run inMemory(ModelSource source, SamplingSettings settings, int states, Consumer<FitAttempts> guard) {
        return PluginBlame.guard(registry, () -> {
            LoadedModel loaded = LoadedModel.of(source, registry);
            Manifest manifest = Manifest.of(settings.over(loaded.sampling()).resolved(), null);
            FitAttempts attempts = new FitAttempts(loaded, manifest, monitor, states);
            guard.accept(attempts);
            attempts.warnings().forEach(monitor::warning);
            return attempts.run(RunStore.inMemory(), null, "");
        });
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
            Manifest manifest = Manifest.of(settings.over(loaded.sampling()).resolved(), path);
            FitAttempts attempts = new FitAttempts(loaded, manifest, monitor, STATES);
            attempts.requireIdentified();

            try (RunFolder folder =
                    RunFolder.create(path, new EarlierRun(path, replace, new DerivedFiles(registry), source))) {
                attempts.warnings().forEach(monitor::warning);
                attempts.describe();
                manifest.setInputs(Inputs.list(source, path));
                manifest.setPlugins(attempts.plugins());
                manifest.put("outputs", outputFiles());
                folder.restart(manifest);
                Inputs.copy(manifest.inputs(), path);
                return finish(attempts.run(folder, null, manifest.plugins().build()), manifest, folder);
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
                manifest.plugins().checkUnchanged(registry.plugins());
                Inputs.checkOriginals(manifest.inputs(), path);
                Inputs.copy(manifest.inputs(), path);
                LoadedModel loaded = LoadedModel.of(
                        Inputs.open(manifest.inputs(), path).underRules(manifest.readingRules()), registry);
                SamplingSettings settings = changes.over(manifest.settings());
                boolean finished = manifest.finished();
                manifest.begin(settings);
                FitAttempts attempts = new FitAttempts(loaded, manifest, monitor, STATES);
                manifest.plugins().checkNoneAdded(attempts.plugins());
                manifest.setPlugins(attempts.plugins());
                manifest.put(
                        "outputs",
                        Stream.concat(manifest.outputs().stream(), outputFiles().stream())
                                .distinct()
                                .toList());
                String build = manifest.plugins().build();
                Checkpoint checkpoint =
                        folder.recover(settings, finished, monitor).orElse(null);
                if (checkpoint != null) {
                    RunState state = RunState.restore(checkpoint, settings, folder.storage());
                    if (!attempts.takeUp(checkpoint, state, build).isTuned()) {
                        manifest.takeOver(state.schedule().stored());
                    }
                }
                attempts.warnings().forEach(monitor::warning);
                manifest.write(path);
                folder.forgetCache();
                return finish(attempts.run(folder, checkpoint, build), manifest, folder);
            }
        });
    }

    private void checkChanges(SamplingSettings changes, Manifest manifest, Path path) {
        Location where = Location.of(path.toString());
        for (SamplingSetting fixed : List.of(
                SamplingSetting.SEED,
                SamplingSetting.CHAINS,
                SamplingSetting.WARMUP,
                SamplingSetting.THIN,
                SamplingSetting.METHOD,
                SamplingSetting.SAMPLER)) {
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
        return new DerivedFiles(registry).names();
    }

    private Run finish(Run run, Manifest manifest, RunFolder folder) throws IOException {
        run.writeCsv(folder.path());
        folder.storage().sync();
        manifest.write(folder.path());
        // The run is whole from here on, whatever becomes of the plugins' files.
        List<String> warnings = new ArrayList<>(manifest.warnings());
        new DerivedFiles(registry).write(run.fitted(), folder.path(), warnings::add);
        manifest.put("warnings", warnings);
        folder.storage().sync();
        manifest.write(folder.path());
        return run;
    }

    private Run inFolder(Path path, PluginBlame.Work<Run> work) {
        return PluginBlame.guard(registry, () -> {
            try {
                return work.call();
            } catch (CancellationException e) {
                throw new CancellationException("Stopped. 'scr resume " + path + "' continues the run.");
            } catch (IOException e) {
                throw new IOException(
                        "Cannot write the run in " + path + ": " + e.getMessage() + ". Free some space or mend the"
                                + " permissions; 'scr resume " + path + "' then continues from the last checkpoint.",
                        e);
            }
        });
    }
}
