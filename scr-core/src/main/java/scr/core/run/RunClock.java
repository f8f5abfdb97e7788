package scr.core.run;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import scr.api.result.Progress;

/** The clock of a fit. It decides where chains pause, which changes no draw, and when {@code max-time} is up. */
final class RunClock {
    private static final double SLICE_SECONDS = 0.3;
    private static final double AUTOMATIC_WARMUP_SHARE = 0.35;
    private static final double STATED_WARMUP_SHARE = 0.8;

    private final LongSupplier nanoTime;
    private final long origin;
    private final double limit;
    private final double warmupShare;
    private double attemptStart;
    private double secondsPerSweep = Double.NaN;
    private long lastSlice = 1;
    private double nextCheckpoint;

    RunClock(SamplingSettings settings, LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        origin = nanoTime.getAsLong();
        limit = settings.has(SamplingSetting.MAX_TIME)
                ? settings.get(SamplingSetting.MAX_TIME) / 1e3
                : Double.POSITIVE_INFINITY;
        warmupShare = settings.has(SamplingSetting.WARMUP) ? STATED_WARMUP_SHARE : AUTOMATIC_WARMUP_SHARE;
    }

    double elapsed() {
        return (nanoTime.getAsLong() - origin) / 1e9;
    }

    /** Hears that chains are starting, perhaps not for the first time. */
    void begin() {
        attemptStart = elapsed();
        secondsPerSweep = Double.NaN;
        lastSlice = 1;
        nextCheckpoint = attemptStart + SLICE_SECONDS;
    }

    /** Returns the count at which the chains should next meet. */
    long nextMeeting(Schedule schedule) {
        double seconds = Math.min(SLICE_SECONDS, deadline(schedule) - elapsed());
        double slice = Double.isNaN(secondsPerSweep) ? 1 : Math.min(seconds / secondsPerSweep, 4.0 * lastSlice);
        long pause = Math.min(schedule.nextDecision(), Schedule.pauseFrom(schedule.sweeps() + Math.max(1, slice)));
        // Where slow sweeps would run past the limit, the chains meet between two pauses.
        double affordable = Double.isNaN(secondsPerSweep) && limit < Double.POSITIVE_INFINITY
                ? 1
                : (deadline(schedule) - elapsed()) / secondsPerSweep;
        return affordable < pause - schedule.sweeps()
                ? schedule.sweeps() + (long) Math.max(1, Math.ceil(affordable))
                : pause;
    }

    void measure(long sweeps, double seconds) {
        double latest = seconds / sweeps;
        // The first slices are short and run uncompiled code, so a much longer one outweighs them.
        double weight = sweeps >= 2 * lastSlice ? 0.9 : 0.3;
        secondsPerSweep =
                Double.isNaN(secondsPerSweep) ? latest : secondsPerSweep + weight * (latest - secondsPerSweep);
        lastSlice = sweeps;
    }

    /** Returns whether the current phase has had its share of the time. */
    boolean timeIsUp(Schedule schedule) {
        return elapsed() >= deadline(schedule);
    }

    /** Returns whether enough time is left for starting again to be worth more than the draws in hand. */
    boolean allowsRestart() {
        return elapsed() < limit / 2;
    }

    /** Returns whether tuning the samplers of a resumed run has had the share of the time that warm-up would. */
    boolean retuningIsOver() {
        return elapsed() >= attemptStart + AUTOMATIC_WARMUP_SHARE * (limit - attemptStart);
    }

    Progress retuningProgress(long done, long sweeps) {
        return new Progress(
                Progress.Phase.WARMUP,
                done,
                (double) done / sweeps,
                duration(elapsed()),
                Optional.empty(),
                Double.NaN,
                Double.NaN);
    }

    private double deadline(Schedule schedule) {
        return schedule.warmingUp() ? attemptStart + warmupShare * (limit - attemptStart) : limit;
    }

    boolean checkpointDue() {
        return elapsed() >= nextCheckpoint;
    }

    /** Spaces checkpoints so that a crash loses a fifth of the time or a minute at most, at a cost of 2% at most. */
    void checkpointed(double cost) {
        double now = elapsed();
        nextCheckpoint = now + Math.max(50 * cost, Math.min(60, Math.max(1, now / 4)));
    }

    Progress progress(Schedule schedule, boolean writing) {
        long start = schedule.warmingUp() ? 0 : schedule.warmup();
        double left = Math.max(0, schedule.projectedEnd() - schedule.sweeps());
        if (!Double.isNaN(secondsPerSweep)) {
            left = Math.min(left, Math.max(0, deadline(schedule) - elapsed()) / secondsPerSweep);
        }
        double done = (double) (schedule.sweeps() - start);
        double seconds = Math.min(
                schedule.warmingUp() ? schedule.fixedSweepsLeft() * secondsPerSweep : left * secondsPerSweep,
                Math.max(0, limit - elapsed()));
        Progress.Phase phase = schedule.warmingUp() ? Progress.Phase.WARMUP : Progress.Phase.SAMPLING;
        return new Progress(
                writing ? Progress.Phase.WRITING : phase,
                schedule.sweeps(),
                writing ? 1 : done / Math.max(1, done + left),
                duration(elapsed()),
                writing || Double.isNaN(seconds) ? Optional.empty() : Optional.of(duration(seconds)),
                schedule.ess(),
                schedule.rhat());
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1e3));
    }
}
