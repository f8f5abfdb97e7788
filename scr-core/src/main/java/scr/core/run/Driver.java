package scr.core.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * Takes a set of chains through warm-up and sampling.
 *
 * <p>The chains run apart and meet a few times a second at the same sweep count. Decisions and checkpoints happen only
 * at those meetings, on the calling thread.
 */
final class Driver {
    /** How long a cancelled run waits for its chains to meet, before it settles for the last checkpoint. */
    private static final double GRACE_SECONDS = 3;

    private final List<? extends Chain> chains;
    private final Settings settings;
    private final Ledger ledger;
    private final Schedule schedule;
    private final Home home;
    private final Pace pace;
    private final Monitor monitor;
    private double cancelledAt = Double.NaN;
    private @Nullable Draws checked;

    /** What sampling ended with. */
    record Outcome(Stop stop, Draws draws, Checkpoint checkpoint) {}

    Driver(List<? extends Chain> chains, Settings settings, Ledger ledger, Home home, Pace pace, Monitor monitor) {
        this.chains = chains;
        this.settings = settings;
        this.ledger = ledger;
        this.schedule = ledger.schedule();
        this.home = home;
        this.pace = pace;
        this.monitor = monitor;
    }

    static String sectionOf(int chain, String part) {
        return "chain " + (chain + 1) + " " + part;
    }

    /**
     * Samples until it is time to stop.
     *
     * @param from where the ledger was restored from, or null to start afresh
     * @param revises sees the end of warm-up, and returns whether to give these chains up
     */
    Outcome run(@Nullable Checkpoint from, Predicate<Draws> revises) throws IOException {
        ledger.truncate();
        try (Crew crew = new Crew(settings.threads(), chains.size())) {
            work(crew, chain -> begin(chain, from));
            pace.begin();
            Stop stop = decide(revises);
            while (stop == null) {
                advance(crew);
                boolean cancelled = cancelled(crew);
                if (cancelled || pace.checkpointDue()) {
                    checkpoint();
                }
                if (cancelled) {
                    throw cancellation();
                }
                stop = decide(revises);
                monitor.progress(pace.progress(schedule, false));
            }
            Draws draws = checked != null && stop == Stop.CONVERGED ? checked : ledger.sample();
            return new Outcome(stop, draws, stop == Stop.REVISED ? new Checkpoint() : checkpoint());
        }
    }

    private boolean begin(int index, @Nullable Checkpoint from) throws IOException {
        Chain chain = chains.get(index);
        if (from == null) {
            chain.start();
            chain.refresh();
            return false;
        }
        try {
            chain.restore(from.open(sectionOf(index, "state")));
            for (Map.Entry<String, Accumulator> entry : chain.accumulators().entrySet()) {
                entry.getValue().restore(from.open(sectionOf(index, entry.getKey())));
            }
        } catch (IOException e) { // The bytes are in memory and passed their checksum, so the readers have changed.
            throw InputException.at(
                    Location.of(RunFolder.CHECKPOINT),
                    "The checkpoint was written by another build of scr or of a plugin.",
                    "Resume with that build, or start a new fit.");
        }
        return false;
    }

    /** Makes whatever decision is due, and returns why to stop, if that is it. */
    private @Nullable Stop decide(Predicate<Draws> revises) {
        if (schedule.warmingUp()) {
            boolean done = schedule.sweeps() >= schedule.nextDecision() && schedule.warmedUp(ledger.lateWarmup());
            if (!done && (schedule.sweeps() == 0 || !pace.timeIsUp(schedule))) {
                return null;
            }
            Draws late = ledger.lateWarmup();
            if (late.length() > 0 && revises.test(late)) {
                return Stop.REVISED;
            }
            schedule.endWarmup(late, !done);
        }
        if (schedule.sweeps() >= schedule.nextDecision()) {
            if (settings.has(Setting.DRAWS)) {
                return Stop.DRAWS;
            }
            checked = ledger.sample();
            if (schedule.converged(checked)) {
                return Stop.CONVERGED;
            }
            if (schedule.exhausted()) {
                return Stop.DRAW_LIMIT;
            }
        }
        return schedule.stored() > 0 && pace.timeIsUp(schedule) ? Stop.MAX_TIME : null;
    }

    private void advance(Crew crew) throws IOException {
        long from = schedule.sweeps();
        long target = pace.nextMeeting(schedule);
        long[] made = new long[chains.size()];
        double start = pace.elapsed();
        work(crew, chain -> {
            long first = from + made[chain];
            long last = Math.min(target, Schedule.nextPause(first));
            sweepBlock(chain, first, last, crew);
            made[chain] = last - from;
            if (last == target) {
                ledger.track(chain).warmup().flush();
                ledger.track(chain).sample().flush();
            }
            return last < target;
        });
        double seconds = pace.elapsed() - start;
        pace.measure(target - from, seconds);
        ledger.addTime(seconds);
        schedule.reach(target);
    }

    private void sweepBlock(int index, long from, long to, Crew crew) throws IOException {
        Chain chain = chains.get(index);
        Ledger.Track track = ledger.track(index);
        boolean adapting = schedule.warmingUp();
        Columns columns = ledger.columns();
        double[] row = new double[adapting ? columns.topLevel() : columns.count()];
        for (long sweep = from + 1; sweep <= to; sweep++) {
            if (crew.abandoned()) {
                return;
            }
            chain.sweep(adapting);
            long sampled = sweep - schedule.warmup();
            if (adapting) {
                chain.read(row);
                track.warmup().add(row);
            } else if (sampled % schedule.thin() == 0) {
                chain.read(row);
                track.sample().add(row);
                track.states().offer((int) (sampled / schedule.thin()), chain);
                chain.accumulators().values().forEach(Accumulator::add);
            }
        }
        chain.refresh();
    }

    private void work(Crew crew, Crew.Turn turn) throws IOException {
        crew.run(turn, () -> cancelled(crew) && pace.elapsed() > cancelledAt + GRACE_SECONDS);
        if (crew.abandoned()) {
            throw cancellation();
        }
    }

    private boolean cancelled(Crew crew) {
        if (Double.isNaN(cancelledAt) && (crew.interrupted() || monitor.cancelled())) {
            cancelledAt = pace.elapsed();
        }
        return !Double.isNaN(cancelledAt);
    }

    private static CancellationException cancellation() {
        return new CancellationException("The fit was stopped.");
    }

    private Checkpoint checkpoint() throws IOException {
        double start = pace.elapsed();
        Checkpoint checkpoint = new Checkpoint();
        ledger.saveTo(checkpoint);
        for (int c = 0; c < chains.size(); c++) {
            checkpoint.put(sectionOf(c, "state"), chains.get(c)::save);
            for (Map.Entry<String, Accumulator> entry :
                    chains.get(c).accumulators().entrySet()) {
                checkpoint.put(sectionOf(c, entry.getKey()), entry.getValue()::save);
            }
        }
        home.keep(checkpoint);
        pace.checkpointed(pace.elapsed() - start);
        return checkpoint;
    }
}
