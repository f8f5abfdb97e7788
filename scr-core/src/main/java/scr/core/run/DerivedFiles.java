package scr.core.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.api.result.FittedModel;
import scr.api.result.Output;
import scr.api.result.Summary;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

/** The files that plugins write from a finished run: those of each {@link Summary}, and then of each {@link Output}. */
record DerivedFiles(Registry registry) {
    /** Returns every name that they own in a run's folder. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        registry.all(Output.class).forEach(output -> names.addAll(output.files()));
        for (Summary<?> summary : registry.all(Summary.class)) {
            names.addAll(summary.files());
        }
        return names;
    }

    /** Writes into a folder that is already locked. Returns the names written, those of the outputs first. */
    List<String> write(FittedModel fit, Path folder, Consumer<String> failures) {
        List<String> summaries = new ArrayList<>();
        for (Summary<?> summary : registry.all(Summary.class)) {
            summaries.addAll(attempt(summary, summary.files(), () -> summary.write(fit, folder), failures));
        }
        List<String> written = new ArrayList<>();
        for (Output output : registry.all(Output.class)) {
            written.addAll(attempt(
                    output,
                    output.files(),
                    () -> {
                        output.write(fit.result(), folder);
                        return output.files();
                    },
                    failures));
        }
        written.addAll(summaries);
        return written;
    }

    private List<String> attempt(
            Extension writer, List<String> files, PluginBlame.Work<List<String>> work, Consumer<String> failures) {
        try {
            return work.call();
        } catch (InputException e) {
            e.problems().forEach(problem -> failures.accept(problem.toString()));
            return List.of();
        } catch (IOException | RuntimeException | LinkageError e) {
            PluginInfo culprit = registry.blame(e)
                    .filter(plugin -> !plugin.bundled())
                    .orElseGet(() -> registry.owner(writer).orElseThrow());
            failures.accept("The plugin " + culprit + " failed to write " + String.join(", ", files) + ": " + e
                    + ". The draws and summaries are unaffected. 'scr report' on the run's folder tries again.");
            return List.of();
        }
    }

    /** Returns the paths that they wrote in a stored run's folder, and those that plugins now gone did. */
    List<String> written(Manifest run, Path folder) throws IOException {
        Set<String> paths = new LinkedHashSet<>(run.outputs());
        registry.all(Output.class).forEach(output -> paths.addAll(output.files()));
        for (Summary<?> summary : registry.all(Summary.class)) {
            paths.removeAll(summary.files());
            paths.addAll(summary.written(folder, run.json()));
        }
        return List.copyOf(paths);
    }
}
