package scr.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverTest {
    private static final SamplingSettings BASE =
            SamplingSettings.none().with(SamplingSetting.SEED, 1).with(SamplingSetting.THREADS, 1);

    @TempDir
    Path folder;

    /** One process's part in a run. Its clock ticks a millisecond with each sweep of any chain. */
    private static final class Attempt {
        final SamplingSettings settings;
        final List<ToyChain> chains;
        final AtomicLong ticks = new AtomicLong();
        long millisPerTick = 1;
        long crashAt = -1;
        long cancelAt = Long.MAX_VALUE;
        String notes = "";
        String build = "one";
        final Monitor monitor = Monitor.SILENT
                .withNotes(note -> notes += note)
                .withWarnings(warning -> notes += warning)
                .cancelledWhen(() -> ticks.get() >= cancelAt);
        RunState runState;

        Attempt(SamplingSettings stated, double rho) {
            settings = stated.resolved();
            chains = IntStream.range(0, settings.chains())
                    .mapToObj(c -> new ToyChain(100 * settings.get(SamplingSetting.SEED) + c, rho))
                    .toList();
            chains.forEach(chain -> chain.onSweep = () -> {
                if (ticks.incrementAndGet() == crashAt) {
                    throw new IllegalStateException("crash");
                }
            });
        }

        Driver.Outcome run() throws IOException {
            return run(RunStore.inMemory(), null);
        }

        Driver.Outcome run(Path path) throws IOException {
            try (RunFolder store = RunFolder.lock(path)) {
                return run(store, store.recover(settings, false, monitor).orElse(null));
            }
        }

        Driver.Outcome run(RunStore store, Checkpoint from) throws IOException {
            runState = from == null
                    ? new RunState(settings, ToyChain.COLUMNS, store.storage(), 100)
                    : RunState.restore(from, settings, store.storage());
            RunClock clock = new RunClock(settings, () -> ticks.get() * millisPerTick * 1_000_000);
            Provenance provenance = from == null ? new Provenance(build) : Provenance.read(from, build, () -> null);
            return new Driver(chains, settings, runState, provenance, store, clock, monitor).run(from, draws -> false);
        }

        List<Integer> stateDraws() throws IOException {
            return runState.states().stream().map(StateLog.Entry::draw).toList();
        }
    }

    @Test
    void runsUntilConvergedWithAnyNumberOfChains() throws IOException {
        for (int chains : new int[] {1, 4}) {
            Driver.Outcome outcome = new Attempt(BASE.with(SamplingSetting.CHAINS, chains), 0.95).run();
            assertThat(outcome.stop()).isEqualTo(StopReason.CONVERGED);
            var slow = outcome.draws().estimate(0);
            assertThat(slow.rhat()).isLessThan(1.01);
            assertThat(slow.essBulk()).isBetween(400.0, 2000.0);
            assertThat(slow.essTail()).isGreaterThan(400);
            assertThat(slow.mean()).isCloseTo(0, within(0.2));
            assertThat(slow.sd()).isCloseTo(1, within(0.15));
        }
    }

    @Test
    void warmupLengthFollowsTheMixing() throws IOException {
        Attempt fast = new Attempt(BASE, 0.3);
        Attempt slow = new Attempt(BASE, 0.99);
        fast.run();
        slow.run();
        assertThat(fast.runState.schedule().warmup()).isEqualTo(512);
        assertThat(fast.runState.schedule().thin()).isEqualTo(1);
        assertThat(slow.runState.schedule().warmup()).isBetween(2_000L, 20_000L);
    }

    @Test
    void automaticThinningLosesAlmostNoEss() throws IOException {
        Attempt thinned = new Attempt(BASE.with(SamplingSetting.MIN_ESS, 2000), 0.98);
        Draws kept = thinned.run().draws();
        Schedule schedule = thinned.runState.schedule();
        assertThat(schedule.thin()).isGreaterThan(4);
        SamplingSettings every = BASE.with(SamplingSetting.WARMUP, schedule.warmup())
                .with(SamplingSetting.DRAWS, (long) kept.length() * schedule.thin());
        Draws all = new Attempt(every, 0.98).run().draws();
        assertThat(kept.estimate(0).essBulk() / all.estimate(0).essBulk()).isGreaterThan(0.96);
    }

    @Test
    void threadsChangeNoDraw() throws IOException {
        Draws one = new Attempt(BASE, 0.9).run().draws();
        Draws three =
                new Attempt(BASE.with(SamplingSetting.THREADS, 3), 0.9).run().draws();
        assertThat(three.column(0)).isDeepEqualTo(one.column(0));
    }

    @Test
    void statedLengthsAreExact() throws IOException {
        SamplingSettings settings = BASE.with(SamplingSetting.WARMUP, 37)
                .with(SamplingSetting.DRAWS, 11)
                .with(SamplingSetting.THIN, 3);
        Driver.Outcome outcome = new Attempt(settings, 0.5).run();
        assertThat(outcome.stop()).isEqualTo(StopReason.DRAWS);
        assertThat(outcome.draws().column(3)[2]).containsExactly(40, 43, 46, 49, 52, 55, 58, 61, 64, 67, 70);
        SamplingSettings least = BASE.with(SamplingSetting.WARMUP, 0).with(SamplingSetting.DRAWS, 1);
        assertThat(new Attempt(least, 0.5).run().draws().column(3)[0]).containsExactly(1);
    }

    @Test
    void maxTimeHoldsWhenASweepTakesSeconds() throws IOException {
        Attempt slow = new Attempt(BASE.with(SamplingSetting.CHAINS, 1).with(SamplingSetting.MAX_TIME, 300_000), 0.9);
        slow.millisPerTick = 7_000;
        assertThat(slow.run().stop()).isEqualTo(StopReason.MAX_TIME);
        assertThat(slow.ticks.get()).isBetween(42L, 44L);
    }

    @Test
    void maxTimeLeavesMostOfItForSampling() throws IOException {
        Attempt attempt = new Attempt(BASE.with(SamplingSetting.MAX_TIME, 4_000), 0.9999);
        assertThat(attempt.run().stop()).isEqualTo(StopReason.MAX_TIME);
        assertThat(attempt.ticks.get()).isBetween(4_000L, 4_300L);
        assertThat(attempt.runState.schedule().warmupCutShort()).isTrue();
        assertThat(attempt.runState.schedule().warmup()).isBetween(300L, 400L);
    }

    @Test
    void givesUpOnChainsThatNeverAgree() throws IOException {
        Attempt attempt = new Attempt(BASE.with(SamplingSetting.CHAINS, 1).with(SamplingSetting.THIN, 1), 1);
        assertThat(attempt.run().stop()).isEqualTo(StopReason.DRAW_LIMIT);
    }

    @Test
    void statesAreBoundedAndEvenlySpaced() throws IOException {
        Attempt attempt = new Attempt(BASE.with(SamplingSetting.CHAINS, 1).with(SamplingSetting.DRAWS, 5_000), 0.5);
        attempt.run();
        assertThat(attempt.stateDraws())
                .isEqualTo(IntStream.rangeClosed(1, 80).map(k -> 64 * k).boxed().toList());
        assertThat(attempt.runState.states().get(2).open().readLong()).isEqualTo(512 + 192);
    }

    @Test
    void crashesAndCancellationsChangeNoDraw() throws IOException {
        Attempt alone = new Attempt(BASE, 0.97);
        Draws expected = alone.run().draws();
        Random random = new Random(3);
        for (int k = 0; k < 20; k++) {
            Attempt stopped = new Attempt(BASE, 0.97);
            long moment = 1 + random.nextLong(alone.ticks.get() / 15);
            if (k % 3 == 0) {
                stopped.cancelAt = moment;
            } else {
                stopped.crashAt = moment;
            }
            assertThatThrownBy(() -> stopped.run(folder))
                    .isExactlyInstanceOf(k % 3 == 0 ? CancellationException.class : IllegalStateException.class);
        }
        Attempt last = new Attempt(BASE, 0.97);
        assertThat(last.run(folder).draws().column(1)).isDeepEqualTo(expected.column(1));
        assertThat(last.ticks.get()).isLessThan(alone.ticks.get() * 3 / 4);
        assertThat(last.chains.get(3).count.draws).isEqualTo(expected.length());
        assertThat(last.stateDraws()).isEqualTo(alone.stateDraws());
    }

    @Test
    void aTruncatedCheckpointFallsBackToTheOneBefore() throws IOException {
        Attempt first = new Attempt(BASE, 0.97);
        double[][] expected = first.run(folder).draws().column(0);
        Path checkpoint = folder.resolve(RunFolder.CHECKPOINT);
        Files.write(checkpoint, Arrays.copyOf(Files.readAllBytes(checkpoint), 200));
        Attempt second = new Attempt(BASE, 0.97);
        assertThat(second.run(folder).draws().column(0)).isDeepEqualTo(expected);
        assertThat(second.notes).contains("the checkpoint before").doesNotContain("the start");
        assertThat(second.ticks.get()).isLessThan(first.ticks.get() / 2);
    }

    @Test
    void lostDrawsAreDrawnAgain() throws IOException {
        double[][] expected = new Attempt(BASE, 0.9).run(folder).draws().column(0);
        Files.delete(folder.resolve("state/draws-2.bin"));
        assertThat(new Attempt(BASE, 0.9).run(folder).draws().column(0)).isDeepEqualTo(expected);
    }

    @Test
    void aLengthenedRunEqualsOneOfThatLength() throws IOException {
        new Attempt(BASE.with(SamplingSetting.DRAWS, 333), 0.9).run(folder);
        SamplingSettings longer = BASE.with(SamplingSetting.DRAWS, 1001);
        assertThat(new Attempt(longer, 0.9).run(folder).draws().column(0))
                .isDeepEqualTo(new Attempt(longer, 0.9).run().draws().column(0));
    }

    @Test
    void anotherBuildKeepsTheDrawsAndTunesAgainOnce() throws IOException {
        SamplingSettings brief = BASE.with(SamplingSetting.CHAINS, 1)
                .with(SamplingSetting.WARMUP, 64)
                .with(SamplingSetting.THIN, 1);
        double[] first = new Attempt(brief.with(SamplingSetting.DRAWS, 32), 0.9)
                .run(folder)
                .draws()
                .column(0)[0];
        Attempt other = new Attempt(brief.with(SamplingSetting.DRAWS, 64), 0.9);
        other.build = "two";
        assertThat(other.run(folder).draws().column(0)[0]).hasSize(64).startsWith(first);
        assertThat(other.notes).contains("Another build", "64 sweeps");
        assertThat(other.ticks.get()).isEqualTo(64 + 32);
        Attempt same = new Attempt(brief.with(SamplingSetting.DRAWS, 96), 0.9);
        same.build = "two";
        same.run(folder);
        assertThat(same.notes).doesNotContain("Another build");
        assertThat(same.ticks.get()).isEqualTo(32);
    }

    @Test
    void aFullDiskLosesOnlyTheTimeSinceTheLastCheckpoint() throws IOException {
        try (RunFolder real = RunFolder.lock(folder)) {
            real.restart(Manifest.of(BASE, folder));
            Attempt attempt = new Attempt(BASE, 0.97);
            RunStore filling = new RunStore() {
                @Override
                public Storage storage() {
                    return real.storage();
                }

                @Override
                public void keep(Checkpoint checkpoint) throws IOException {
                    if (attempt.ticks.get() > 20_000) {
                        real.storage().append("draws-1", new byte[5], 5);
                        throw new IOException("No space left on device");
                    }
                    real.keep(checkpoint);
                }

                @Override
                public void restart(Manifest manifest) {}
            };
            assertThatThrownBy(() -> attempt.run(filling, null)).hasMessageContaining("No space");
        }
        assertThat(new Attempt(BASE, 0.97).run(folder).draws().column(0))
                .isDeepEqualTo(new Attempt(BASE, 0.97).run().draws().column(0));
    }

    @Test
    void interruptingTheCallerCancels() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> new Attempt(BASE, 0.9).run()).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
