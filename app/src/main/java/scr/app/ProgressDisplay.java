package scr.app;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import scr.api.result.Progress;

/** Shows a fit's progress: a bar redrawn in place on a terminal, and a plain line now and then in a log. */
final class ProgressDisplay implements AutoCloseable {
    private static final int BAR = 16;
    private static final int WIDTH = 79;
    private static final long REDRAW_MILLIS = 200;

    private final PrintWriter err;
    private final Style style;
    private final Set<String> warned = new HashSet<>();
    private Progress.@Nullable Phase phase;
    private long nextMillis;
    private int drawn;

    enum Style {
        BAR,
        LINES,
        NONE
    }

    ProgressDisplay(PrintWriter err, Style style) {
        this.err = err;
        this.style = style;
    }

    void progress(Progress progress) {
        long now = progress.elapsed().toMillis();
        if (style == Style.NONE || (progress.phase() == phase && now < nextMillis)) {
            return;
        }
        phase = progress.phase();
        if (style == Style.LINES) {
            nextMillis = now + Math.max(10_000, Math.min(300_000, now / 4));
            err.println(clock(progress.elapsed()) + " " + label(progress) + details(progress));
            return;
        }
        nextMillis = now + REDRAW_MILLIS;
        int filled = (int) (progress.fraction() * BAR);
        draw(label(progress) + " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "]" + details(progress));
    }

    void note(String message) {
        wipe();
        if (style != Style.NONE) {
            err.println(message);
        }
    }

    /** Shows a warning, unless it has been shown already. */
    void warning(String message) {
        if (warned.add(message)) {
            wipe();
            err.println("warning: " + message);
        }
    }

    @Override
    public void close() {
        wipe();
    }

    /** Clears the bar, so that a line can be printed. */
    void wipe() {
        if (drawn > 0) {
            draw("");
            err.print('\r');
            err.flush();
        }
    }

    private void draw(String text) {
        String line = text.substring(0, Math.min(WIDTH, text.length())); // A line that wraps cannot be redrawn.
        err.print('\r' + line + " ".repeat(Math.max(0, drawn - line.length())));
        err.flush();
        drawn = line.length();
    }

    private static String label(Progress progress) {
        return switch (progress.phase()) {
            case WARMUP -> "Warming up";
            case SAMPLING -> "Sampling";
            case WRITING -> "Writing results";
        };
    }

    private static String details(Progress progress) {
        if (progress.phase() == Progress.Phase.WRITING) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        if (progress.phase() == Progress.Phase.SAMPLING) {
            text.append(' ').append((int) (100 * progress.fraction())).append("%,");
        }
        if (Double.isFinite(progress.ess()) && Double.isFinite(progress.rhat())) {
            text.append(String.format(Locale.ROOT, " ESS %.0f, R-hat %.3f", progress.ess(), progress.rhat()));
        } else {
            text.append(" sweep ").append(progress.sweeps());
        }
        progress.remaining().ifPresent(left -> text.append(", about " + clock(left) + " left"));
        return text.toString();
    }

    private static String clock(Duration time) {
        return time.toHours() > 0
                ? String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                : String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
    }
}
