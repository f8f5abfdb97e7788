package scr.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import scr.api.Extension;
import scr.api.analysis.Findings;
import scr.api.result.FittedModel;
import scr.core.analysis.PluginWorkspace;
import scr.core.run.Monitor;

/**
 * An analysis being set up, for one thread to use.
 *
 * @since 0.2.0
 */
public final class AnalysisRequest {
    private final PluginWorkspace workspace;
    private final String name;
    private final List<FittedModel> fits;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private Monitor monitor = Monitor.SILENT;

    AnalysisRequest(PluginWorkspace workspace, String name, List<FittedModel> fits) {
        this.workspace = workspace;
        this.name = name;
        this.fits = fits;
    }

    /**
     * Sets an option, which is one of the analysis's {@link Extension#keys}.
     *
     * @param value a string, number, boolean or path, or a list or map of those
     */
    public AnalysisRequest with(String option, Object value) {
        options.put(option, value);
        return this;
    }

    /** Reports how the work is going, from whichever thread does it. */
    public AnalysisRequest onNote(Consumer<String> listener) {
        monitor = monitor.withNotes(listener);
        return this;
    }

    /** Reports each warning as it arises. The findings repeat them. */
    public AnalysisRequest onWarning(Consumer<String> listener) {
        monitor = monitor.withWarnings(listener);
        return this;
    }

    /** Asks a long analysis to stop once a condition holds, which any thread may test. */
    public AnalysisRequest cancelWhen(BooleanSupplier cancelled) {
        monitor = monitor.cancelledWhen(cancelled);
        return this;
    }

    /** Does the analysis, and returns when done. It throws what {@link Fit#run} does. */
    public Findings run() {
        return workspace.analyse(name, fits, options, monitor);
    }
}
