package scr.core.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.result.RunningSummary;
import scr.support.text.Numbers;

/**
 * Takes a set of chains through warm-up and sampling.
 *
 * <p>The chains run apart and meet a few times a second at the same sweep count. Decisions and checkpoints happen only
 * at those meetings, on the calling thread.
 */
final class Driver {
    /** How long a cancelled run waits for its chains to meet, before it settles for the last checkpoint. */
    private static final double GRACE_SECONDS = 3;

    private final List<? extends DrivenChain> chains;
    private final SamplingSettings settings;
    private final RunState runState;
    private final Schedule schedule;
    private final Provenance provenance;
    private final RunStore store;
    private final RunClock clock;
    private final Monitor monitor;
    private double cancelledAt = Double.NaN;
    private @Nullable Draws checked;

    /** Whether the chains stand where the schedule has them refresh, as a checkpoint needs. */
    private boolean refreshed = true;

    /** What sampling ended with. */
    record Outcome(StopReason stop, Draws draws, Checkpoint checkpoint) {}

    Driver(
            List<? extends DrivenChain> chains,
            SamplingSettings settings,
            RunState runState,
            Provenance provenance,
            RunStore store,
            RunClock clock,
            Monitor monitor) {
        this.chains = chains;
        this.settings = settings;
        this.runState = runState;
        this.schedule = runState.schedule();
        this.provenance = provenance;
        this.store = store;
        this.clock = clock;
        this.monitor = monitor;
    }

    static String sectionOf(int chain, String part) {
        return "chain " + (chain + 1) + " " + part;
    }

    /**
     * Samples until it is time to stop.
     *
     * @param from where the run's state was restored from, or null to start afresh
     * @param revises sees the end of warm-up, and returns whether to give these chains up
     */
    Outcome run(@Nullable Checkpoint from, Predicate<Draws> revises) throws IOException {
        runState.truncate();
        try (ChainExecutor executor = new ChainExecutor(settings.threads(), chains.size())) {
            work(executor, chain -> begin(chain, from));
            clock.begin();
            StopReason stop = decide(revises);
            if (stop == null && !provenance.isTuned()) {
                tuneAgain(executor);
            }
            while (stop == null) {
                advance(executor);
                boolean cancelled = cancelled(executor) && refreshed;
                if (cancelled || (refreshed && clock.checkpointDue())) {
                    checkpoint();
                }
                if (cancelled) {
                    throw cancellation();
                }
                stop = decide(revises);
                monitor.progress(clock.progress(schedule, false));
            }
            if (!refreshed) {
                chains.forEach(DrivenChain::refresh);
            }
            Draws draws = checked != null && stop == StopReason.CONVERGED ? checked : runState.sample();
            return new Outcome(stop, draws, stop == StopReason.REVISED ? new Checkpoint() : checkpoint());
        }
    }

    private boolean begin(int index, @Nullable Checkpoint from) throws IOException {
        DrivenChain chain = chains.get(index);
        if (from == null) {
            chain.start();
            chain.refresh();
            return false;
        }
        try {
            chain.restore(from.open(sectionOf(index, "state")), provenance.isTuned());
            for (Map.Entry<String, RunningSummary.Sums> entry : chain.sums().entrySet()) {
                if (from.has(sectionOf(index, entry.getKey()))) {
                    entry.getValue().restore(from.open(sectionOf(index, entry.getKey())));
                }
            }
        } catch (IOException e) { // The bytes are in memory and passed their checksum, so a plugin that has no jar has
            // changed.
            throw InputException.at(
                    Location.of(RunFolder.CHECKPOINT),
                    "The checkpoint was written by another build of a plugin.",
                    "Resume with that build, or start a new fit.");
        }
        return false;
    }

    /**
     * Tunes new samplers for as long as the run's warm-up has been. The sweeps are discarded, and count for nothing.
     */
    private void tuneAgain(ChainExecutor executor) throws IOException {
        long sweeps = schedule.warmup();
        monitor.warning(
                "Another build of scr wrote this run, so its samplers' tuning cannot be restored. Its draws are kept, and the chains are tuned again for "
                        + Numbers.count(sweeps, "sweep") + " from their last stored states.");
        double start = clock.elapsed();
        for (long done = 0; done < sweeps && !clock.retuningIsOver(); done = Schedule.nextPause(done)) {
            long block = Math.min(sweeps, Schedule.nextPause(done)) - done;
            work(executor, index -> {
                for (long k = 0; k < block && !executor.abandoned() && !clock.retuningIsOver(); k++) {
                    chains.get(index).sweep(true);
                }
                chains.get(index).refresh();
                return false;
            });
            if (cancelled(executor)) {
                throw cancellation();
            }
            monitor.progress(clock.retuningProgress(done + block, sweeps));
        }
        runState.addTime(clock.elapsed() - start);
        provenance.markTuned();
    }

    /** Makes whatever decision is due, and returns why to stop, if that is it. */
    private @Nullable StopReason decide(Predicate<Draws> revises) {
        if (schedule.warmingUp()) {
            boolean done = schedule.sweeps() >= schedule.nextDecision()
                    && schedule.warmedUp(runState.lateWarmup(), chains.get(0).isSelfTuned());
            if (!done && (schedule.sweeps() == 0 || !clock.timeIsUp(schedule))) {
                return null;
            }
            Draws late = runState.lateWarmup();
            if (late.length() > 0 && revises.test(late)) {
                return StopReason.REVISED;
            }
            schedule.endWarmup(late, !done);
        }
        if (schedule.sweeps() >= schedule.nextDecision()) {
            if (settings.has(SamplingSetting.DRAWS)) {
                return StopReason.DRAWS;
            }
            checked = runState.sample();
            if (schedule.converged(checked)) {
                return StopReason.CONVERGED;
            }
            if (schedule.exhausted()) {
                return StopReason.DRAW_LIMIT;
            }
        }
        return schedule.stored() > 0 && clock.timeIsUp(schedule) ? StopReason.MAX_TIME : null;
    }

    private void advance(ChainExecutor executor) throws IOException {
        long from = schedule.sweeps();
        long target = clock.nextMeeting(schedule);
        refreshed = target == Schedule.pauseFrom((double) target) || target == schedule.nextDecision();
        long[] made = new long[chains.size()];
        double start = clock.elapsed();
        work(executor, chain -> {
            long first = from + made[chain];
            long last = Math.min(target, Schedule.nextPause(first));
            sweepBlock(chain, first, last, executor);
            if (!executor.abandoned() && (last < target || refreshed)) {
                chains.get(chain).refresh();
            }
            made[chain] = last - from;
            if (last == target) {
                runState.logs(chain).warmup().flush();
                runState.logs(chain).sample().flush();
            }
            return last < target;
        });
        double seconds = clock.elapsed() - start;
        clock.measure(target - from, seconds);
        runState.addTime(seconds);
        schedule.reach(target);
    }

    private void sweepBlock(int index, long from, long to, ChainExecutor executor) throws IOException {
        DrivenChain chain = chains.get(index);
        RunState.ChainLogs logs = runState.logs(index);
        boolean adapting = schedule.warmingUp();
        Columns columns = runState.columns();
        double[] row = new double[adapting ? columns.topLevel() : columns.count()];
        for (long sweep = from + 1; sweep <= to; sweep++) {
            if (executor.abandoned()) {
                return;
            }
            chain.sweep(adapting);
            long sampled = sweep - schedule.warmup();
            if (adapting) {
                chain.read(row);
                logs.warmup().add(row);
            } else if (sampled % schedule.thin() == 0) {
                chain.read(row);
                logs.sample().add(row);
                logs.states().offer((int) (sampled / schedule.thin()), chain);
                chain.sums().values().forEach(RunningSummary.Sums::add);
            }
        }
    }

    private void work(ChainExecutor executor, ChainExecutor.Turn turn) throws IOException {
        executor.run(turn, () -> cancelled(executor) && clock.elapsed() > cancelledAt + GRACE_SECONDS);
        if (executor.abandoned()) {
            throw cancellation();
        }
    }

    private boolean cancelled(ChainExecutor executor) {
        if (Double.isNaN(cancelledAt) && (executor.interrupted() || monitor.cancelled())) {
            cancelledAt = clock.elapsed();
        }
        return !Double.isNaN(cancelledAt);
    }

    private static CancellationException cancellation() {
        return new CancellationException("The fit was stopped.");
    }

    private Checkpoint checkpoint() throws IOException {
        double start = clock.elapsed();
        Checkpoint checkpoint = new Checkpoint();
        runState.saveTo(checkpoint);
        provenance.saveTo(checkpoint);
        for (int c = 0; c < chains.size(); c++) {
            checkpoint.put(sectionOf(c, "state"), chains.get(c)::save);
            for (Map.Entry<String, RunningSummary.Sums> entry :
                    chains.get(c).sums().entrySet()) {
                checkpoint.put(sectionOf(c, entry.getKey()), entry.getValue()::save);
            }
        }
        store.keep(checkpoint);
        clock.checkpointed(clock.elapsed() - start);
        return checkpoint;
    }
}
