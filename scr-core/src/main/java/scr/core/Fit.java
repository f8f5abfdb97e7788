package scr.core;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import scr.api.PluginException;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.result.Progress;
import scr.api.result.Result;
import scr.core.run.Monitor;
import scr.core.run.SamplingSetting;
import scr.core.run.SamplingSettings;

/**
 * A fit being set up, for one thread to use. What is set here takes precedence over the model's {@code [sampling]}
 * table, and a value out of range is an {@link InputException}.
 *
 * @since 0.1.0
 */
public final class Fit {
    private final Action action;
    private SamplingSettings settings = SamplingSettings.none();
    private @Nullable Path folder;
    private boolean replace;
    private Monitor monitor = Monitor.SILENT;

    @FunctionalInterface
    interface Action {
        Result run(SamplingSettings settings, Monitor monitor, @Nullable Path folder, boolean replace);
    }

    Fit(Action action) {
        this.action = action;
    }

    /** Sets the seed, which is otherwise random. The same seed gives the same draws. */
    public Fit seed(long seed) {
        return set(SamplingSetting.SEED, seed);
    }

    /** Sets the number of chains, 4 by default. */
    public Fit chains(int chains) {
        return set(SamplingSetting.CHAINS, chains);
    }

    /** Sets how many chains run at once, by default one for each processor. */
    public Fit threads(int threads) {
        return set(SamplingSetting.THREADS, threads);
    }

    /** Sets the bulk and tail effective sample size that every top-level quantity must reach, 400 by default. */
    public Fit minEss(int minEss) {
        return set(SamplingSetting.MIN_ESS, minEss);
    }

    /** Stops sampling after this long, converged or not. */
    public Fit maxTime(Duration maxTime) {
        return set(SamplingSetting.MAX_TIME, maxTime.toMillis());
    }

    /** Fixes the sweeps of warm-up, which otherwise lasts until the chains mix. */
    public Fit warmup(int sweeps) {
        return set(SamplingSetting.WARMUP, sweeps);
    }

    /** Fixes the draws per chain, which otherwise go on until convergence. */
    public Fit draws(int draws) {
        return set(SamplingSetting.DRAWS, draws);
    }

    /** Fixes the sweeps per kept draw. */
    public Fit thin(int thin) {
        return set(SamplingSetting.THIN, thin);
    }

    /**
     * Chooses the estimator, such as {@code ml}, in place of sampling the posterior.
     *
     * @since 0.2.0
     */
    public Fit method(String name) {
        return option(SamplingSetting.METHOD.key(), name);
    }

    /**
     * Asks for a sampler by name, in place of the one that is counted the cheaper.
     *
     * @since 0.2.0
     */
    public Fit sampler(String name) {
        return option(SamplingSetting.SAMPLER.key(), name);
    }

    /**
     * Writes a run folder, as {@code scr fit} does, in place of keeping the draws in memory. None is overwritten
     * unless {@link #replacing} allows it.
     */
    public Fit into(Path folder) {
        this.folder = folder;
        return this;
    }

    /**
     * Lets {@link #into} delete a run that is already in the folder.
     *
     * @since 0.2.0
     */
    public Fit replacing() {
        replace = true;
        return this;
    }

    /**
     * Sets a key of {@code [sampling]} to a value as a user typed it, such as {@code max-time} to {@code 1h30m}.
     *
     * @since 0.2.0
     */
    public Fit option(String key, String value) {
        Location where = Location.of("--" + key);
        settings = settings.with(SamplingSetting.named(key, where), value, where);
        return this;
    }

    /**
     * Reports events, such as a restart with a larger M, on the thread that calls {@link #run}.
     *
     * @since 0.2.0
     */
    public Fit onNote(Consumer<String> listener) {
        monitor = monitor.withNotes(listener);
        return this;
    }

    /**
     * Reports, on that thread, each warning that is known before sampling.
     *
     * @since 0.2.0
     */
    public Fit onWarning(Consumer<String> listener) {
        monitor = monitor.withWarnings(listener);
        return this;
    }

    /** Reports progress, up to a few times a second, on the thread that calls {@link #run}. */
    public Fit onProgress(Consumer<Progress> listener) {
        monitor = monitor.withProgress(listener);
        return this;
    }

    /** Cancels the fit once a condition holds. Interrupting the thread that calls {@link #run} cancels it too. */
    public Fit cancelWhen(BooleanSupplier cancelled) {
        monitor = monitor.cancelledWhen(cancelled);
        return this;
    }

    /**
     * Samples, and returns when done. A fault in a plugin is a {@link PluginException} whose message names the plugin.
     *
     * @throws InputException if the model, its data or the folder cannot be used
     * @throws java.util.concurrent.CancellationException if cancelled; a run in a folder can then be resumed
     * @throws java.io.UncheckedIOException if the folder cannot be written
     */
    public Result run() {
        return action.run(settings, monitor, folder, replace);
    }

    private Fit set(SamplingSetting setting, long value) {
        settings = settings.with(setting, value);
        return this;
    }
}
