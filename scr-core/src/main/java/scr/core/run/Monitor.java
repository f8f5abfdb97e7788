package scr.core.run;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import scr.api.result.Progress;

/**
 * Who follows a fit or an analysis, and may stop it.
 *
 * @param onProgress hears how far a fit has come, up to a few times a second
 * @param onNote hears a sentence about an event, such as a restart with a larger M
 * @param onWarning hears a warning as soon as it is known
 * @param stop says whether to stop; a fit then saves a checkpoint and throws {@code CancellationException}
 */
public record Monitor(
        Consumer<Progress> onProgress, Consumer<String> onNote, Consumer<String> onWarning, BooleanSupplier stop) {
    /** Hears nothing and never cancels. */
    public static final Monitor SILENT = new Monitor(progress -> {}, note -> {}, warning -> {}, () -> false);

    /** Returns this with another listener to progress. */
    public Monitor withProgress(Consumer<Progress> listener) {
        return new Monitor(listener, onNote, onWarning, stop);
    }

    /** Returns this with another listener to notes. */
    public Monitor withNotes(Consumer<String> listener) {
        return new Monitor(onProgress, listener, onWarning, stop);
    }

    /** Returns this with another listener to warnings. */
    public Monitor withWarnings(Consumer<String> listener) {
        return new Monitor(onProgress, onNote, listener, stop);
    }

    /** Returns this with another condition for stopping. */
    public Monitor cancelledWhen(BooleanSupplier condition) {
        return new Monitor(onProgress, onNote, onWarning, condition);
    }

    void progress(Progress progress) {
        onProgress.accept(progress);
    }

    /** Passes on a note. */
    public void note(String message) {
        onNote.accept(message);
    }

    /** Passes on a warning. */
    public void warning(String message) {
        onWarning.accept(message);
    }

    /** Returns whether to stop. */
    public boolean cancelled() {
        return stop.getAsBoolean();
    }
}
