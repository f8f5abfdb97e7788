package scr.core.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A short chain on which automatic settings are chosen. It has a seed of its own, so they are the same under any other.
 */
final class PilotRun {
    private static final long SEED = 0x5C2;
    private static final long SWEEPS = 512;

    /** The share of {@code max-time} that it may take. */
    private static final int TIME_DIVISOR = 8;

    private PilotRun() {}

    /** Runs it, for no longer than the run itself is to be, and returns the settings that its review revises. */
    static Map<String, Double> revisions(
            LoadedModel loaded, Map<String, Double> automatic, SamplingSettings run, Monitor monitor)
            throws IOException {
        long sweeps = SWEEPS;
        if (run.has(SamplingSetting.WARMUP) && run.has(SamplingSetting.DRAWS)) {
            sweeps = Math.min(SWEEPS, run.get(SamplingSetting.WARMUP) + run.get(SamplingSetting.DRAWS));
        }
        SamplingSettings settings = SamplingSettings.none()
                .with(SamplingSetting.CHAINS, 1)
                .with(SamplingSetting.WARMUP, sweeps / 3)
                .with(SamplingSetting.DRAWS, sweeps - sweeps / 3);
        if (run.has(SamplingSetting.MAX_TIME)) {
            settings = settings.with(
                    SamplingSetting.MAX_TIME, Math.max(1, run.get(SamplingSetting.MAX_TIME) / TIME_DIVISOR));
        }
        settings = settings.resolved();
        List<EngineChain> chain = List.of(loaded.chain(automatic, SEED, run));
        RunStore store = RunStore.inMemory();
        Driver driver = new Driver(
                chain,
                settings,
                new RunState(settings, chain.get(0).columns(), store.storage(), 0),
                new Provenance(""),
                store,
                new RunClock(settings, System::nanoTime),
                monitor.withProgress(progress -> {}));
        return DrawReview.of(chain, driver.run(null, warmup -> false).draws(), true, true)
                .revisions();
    }
}
