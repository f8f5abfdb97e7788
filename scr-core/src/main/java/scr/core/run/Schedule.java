package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import scr.api.result.Estimate;

/**
 * Decides when warm-up ends, when to check convergence, and when to stop.
 *
 * <p>It reads no clock: every decision follows from the settings and the draws. That is why a run gives the same draws
 * on any number of threads and however often it is interrupted. Sweeps are counted per chain.
 */
final class Schedule {
    private static final int SELF_TUNED_WARMUP = 16;
    private static final int FIRST_WARMUP_CHECK = 512;
    private static final int LONGEST_WARMUP = 40_000;
    private static final double WARMUP_GROWTH = 1.4;
    private static final double WARMUP_RHAT = 1.15;
    private static final int FEWEST_DRAWS = 100;
    private static final int DRAW_LIMIT = 100_000;

    private final SamplingSettings settings;
    private long sweeps;
    private long warmup = -1;
    private boolean warmupCutShort;
    private int thin = 1;
    private long nextCheck = SELF_TUNED_WARMUP;
    private long projectedEnd;
    private int slowest;
    private double ess = Double.NaN;
    private double rhat = Double.NaN;

    Schedule(SamplingSettings settings) {
        this.settings = settings;
    }

    /**
     * Returns the first sweep count after the given one at which chains refresh and may pause. Blocks grow with the
     * count, so that a slow model can soon pause and a fast one seldom refreshes.
     */
    static long nextPause(long sweeps) {
        long block = Math.max(4, Math.min(128, Long.highestOneBit(sweeps / 16)));
        return (sweeps / block + 1) * block;
    }

    /** Returns the first count, from the given one on, at which chains may pause. */
    static long pauseFrom(double sweeps) {
        return nextPause(Math.max(0, (long) Math.ceil(sweeps) - 1));
    }

    long sweeps() {
        return sweeps;
    }

    void reach(long count) {
        sweeps = count;
    }

    boolean warmingUp() {
        return warmup < 0;
    }

    /** Returns the sweeps of warm-up so far. */
    long warmup() {
        return warmingUp() ? sweeps : warmup;
    }

    boolean warmupCutShort() {
        return warmupCutShort;
    }

    int thin() {
        return thin;
    }

    /** Returns the draws stored. Chains stop only at a pause, so these can be a few more than were asked for. */
    int stored() {
        return (int) ((sweeps - warmup()) / thin);
    }

    /** Returns the draws to report. */
    int draws() {
        return settings.has(SamplingSetting.DRAWS)
                ? (int) Math.min(stored(), settings.get(SamplingSetting.DRAWS))
                : stored();
    }

    /** Returns the count at which the next decision is due. */
    long nextDecision() {
        if (warmingUp()) {
            return settings.has(SamplingSetting.WARMUP) ? settings.get(SamplingSetting.WARMUP) : nextCheck;
        }
        return settings.has(SamplingSetting.DRAWS)
                ? pauseFrom(warmup + (double) settings.get(SamplingSetting.DRAWS) * thin)
                : nextCheck;
    }

    /** Returns the count at which the current phase is expected to end. */
    long projectedEnd() {
        if (warmingUp() && !settings.has(SamplingSetting.WARMUP)) {
            return Math.max(FIRST_WARMUP_CHECK, nextCheck);
        }
        return warmingUp() || settings.has(SamplingSetting.DRAWS) ? nextDecision() : Math.max(projectedEnd, nextCheck);
    }

    /** Returns, during warm-up, the sweeps left in the whole run; NaN unless the settings fix its length. */
    double fixedSweepsLeft() {
        if (!settings.has(SamplingSetting.WARMUP) || !settings.has(SamplingSetting.DRAWS)) {
            return Double.NaN;
        }
        double step = settings.has(SamplingSetting.THIN) ? (double) settings.get(SamplingSetting.THIN) : 1;
        return settings.get(SamplingSetting.WARMUP) + settings.get(SamplingSetting.DRAWS) * step - sweeps;
    }

    double ess() {
        return ess;
    }

    double rhat() {
        return rhat;
    }

    /**
     * Returns whether warm-up may end, given its later half, or else sets the next check. It may once the chains
     * roughly agree and have mixed enough to tune on; a longer run can afford more tuning.
     */
    boolean warmedUp(Draws laterHalf, boolean selfTuned) {
        if (settings.has(SamplingSetting.WARMUP) || sweeps >= LONGEST_WARMUP) {
            return true;
        }
        if (sweeps < FIRST_WARMUP_CHECK) {
            nextCheck = FIRST_WARMUP_CHECK;
            return selfTuned;
        }
        int enough = Math.max(20 + 8 * settings.chains(), Math.min(settings.minEss() / 100, 100 * settings.chains()));
        for (int k = 0; k < laterHalf.columns().topLevel(); k++) {
            Estimate estimate = laterHalf.estimate(k);
            if (estimate.essBulk() < enough || estimate.rhat() > WARMUP_RHAT) {
                nextCheck = pauseFrom(sweeps * WARMUP_GROWTH);
                return false;
            }
        }
        return true;
    }

    void endWarmup(Draws laterHalf, boolean cutShort) {
        warmup = sweeps;
        warmupCutShort = cutShort;
        boolean informed = laterHalf.length() > 0;
        if (settings.has(SamplingSetting.THIN)) {
            thin = (int) settings.get(SamplingSetting.THIN);
        } else if (informed && !settings.has(SamplingSetting.DRAWS)) {
            thin = Thinning.choose(laterHalf);
        }
        double time = Math.max(thin, informed ? Thinning.autocorrelationTime(laterHalf) : 1);
        double needed = time * settings.minEss() / settings.chains();
        projectedEnd = warmup + (long) (1.2 * needed);
        // Warm-up's estimate is rough, so look well before the projected end.
        setNextCheck(Math.max(FEWEST_DRAWS, 0.4 * needed / thin));
    }

    /** Returns whether the draws meet the standard, or else sets the next check. */
    boolean converged(Draws draws) {
        Convergence standard = Convergence.of(settings);
        int topLevel = draws.columns().topLevel();
        if (topLevel == 0) {
            return true;
        }
        // The last check's slowest quantity usually fails again, which spares looking at the others.
        boolean met = standard.met(draws.estimate(slowest));
        if (met || Double.isNaN(ess)) {
            for (int k = 0; k < topLevel; k++) {
                met &= standard.met(draws.estimate(k));
                if (standard.shortfall(draws.estimate(k)) > standard.shortfall(draws.estimate(slowest))) {
                    slowest = k;
                }
            }
        }
        Estimate estimate = draws.estimate(slowest);
        ess = Convergence.ess(estimate);
        rhat = estimate.rhat();
        if (!met) {
            double growth = 1.05 * standard.shortfall(estimate);
            // R-hat is noisy, so a run that lacks nothing else takes shorter steps.
            double longestStep = Math.max(1.4, Math.min(2.5, 1.05 * standard.minEss() / ess));
            projectedEnd = warmup + (long) (growth * draws.length() * thin);
            setNextCheck(draws.length() * Math.max(1.1, growth > longestStep ? longestStep : growth));
        }
        return met;
    }

    /** Returns whether the run is so long that it is time to give up on convergence. */
    boolean exhausted() {
        return stored() >= drawLimit();
    }

    private long drawLimit() {
        return Math.max(DRAW_LIMIT, 100L * settings.minEss() / settings.chains());
    }

    private void setNextCheck(double draws) {
        nextCheck = pauseFrom(warmup + Math.ceil(Math.min(draws, (double) drawLimit())) * thin);
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(sweeps);
        out.writeLong(warmup);
        out.writeBoolean(warmupCutShort);
        out.writeInt(thin);
        out.writeLong(nextCheck);
        out.writeLong(projectedEnd);
        out.writeInt(slowest);
        out.writeDouble(ess);
        out.writeDouble(rhat);
    }

    void restore(DataInput in) throws IOException {
        sweeps = in.readLong();
        warmup = in.readLong();
        warmupCutShort = in.readBoolean();
        thin = in.readInt();
        nextCheck = in.readLong();
        projectedEnd = in.readLong();
        slowest = in.readInt();
        ess = in.readDouble();
        rhat = in.readDouble();
    }
}
