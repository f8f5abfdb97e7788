package scr.core.run;

import java.util.Locale;

/** Why sampling ended. */
enum StopReason {
    CONVERGED,
    DRAWS,
    MAX_TIME,
    DRAW_LIMIT,
    /** An automatic setting was revised, so the run starts again. */
    REVISED;

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
