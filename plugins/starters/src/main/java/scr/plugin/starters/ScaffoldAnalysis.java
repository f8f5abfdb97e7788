package scr.plugin.starters;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.model.Settings;

/** Writes the project of a new plugin. */
final class ScaffoldAnalysis implements Analysis {
    @Override
    public String name() {
        return "new-plugin";
    }

    @Override
    public String summary() {
        return "Writes a Maven project for a new plugin, with a detection function and tests.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text("id", "The plugin's id, such as my-shape."),
                Key.file("out", "The new folder; the id by default."),
                Key.file("distribution", "The folder of a copy of scr, which holds the template and the API."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        Settings options = call.options();
        String id = options.text("id");
        Path folder = new PluginScaffold(Path.of(options.text("distribution")))
                .write(id, options.has("out") ? Path.of(options.text("out")) : null, call.workspace());
        List.of(
                        "Wrote " + folder + ". Next:",
                        "  cd \"" + folder + "\"",
                        "  mvn verify",
                        "  scr plugins install target/" + id + ".jar")
                .forEach(call::say);
        return Findings.Status.DONE;
    }
}
