package scr.api.result;

import java.time.Duration;
import java.util.Optional;

/**
 * How far a fit has come.
 *
 * @param phase what it is doing
 * @param sweeps the sweeps that each chain has made, warm-up included
 * @param fraction the estimated share of this phase that is done, from 0 to 1; it falls if the estimate grows
 * @param elapsed the time since this fit, or this resumption of it, began
 * @param remaining the estimated time until sampling ends, once there is an estimate
 * @param ess the effective sample size of the slowest quantity at the last check; NaN before the first
 * @param rhat that quantity's R-hat; NaN before the first check
 * @since 0.1.0
 */
public record Progress(
        Phase phase,
        long sweeps,
        double fraction,
        Duration elapsed,
        Optional<Duration> remaining,
        double ess,
        double rhat) {
    /** The stages of a fit. It returns to warm-up when an automatic setting is revised. */
    public enum Phase {
        /** The samplers adapt, and the draws are discarded. */
        WARMUP,
        /** The draws are kept. */
        SAMPLING,
        /** Summaries and files are being written. */
        WRITING
    }
}
