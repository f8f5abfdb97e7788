package scr.core.run;

import scr.api.result.Progress;

/** Follows a fit and may stop it. Every call comes on the thread that started the fit. */
public interface Monitor {
    /** Hears nothing and never cancels. */
    Monitor SILENT = new Monitor() {};

    /** Hears how far the fit has come, up to a few times a second. */
    default void progress(Progress progress) {}

    /** Hears a sentence about an event, such as a restart with a larger M. */
    default void note(String message) {}

    /** Hears, before sampling, a warning about the data or the model. The result repeats it. */
    default void warning(String message) {}

    /** Returns whether to stop. The fit then saves a checkpoint and throws {@code CancellationException}. */
    default boolean cancelled() {
        return false;
    }
}
