package scr.core.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import scr.api.Extension;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.analysis.Simulator;
import scr.api.analysis.Workspace;
import scr.api.data.Document;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.api.data.Problems;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.core.compose.DesignSimulator;
import scr.core.compose.ModelView;
import scr.core.plugins.Registry;
import scr.core.run.Fitter;
import scr.core.run.LoadedModel;
import scr.core.run.Monitor;
import scr.core.run.PluginBlame;
import scr.core.run.SamplingSetting;
import scr.core.run.SamplingSettings;
import scr.core.spec.Section;
import scr.core.spec.TomlReader;

/** The {@link Workspace} of a set of plugins. */
public record PluginWorkspace(Registry registry) implements Workspace {
    @Override
    public String version() {
        return Registry.VERSION;
    }

    @Override
    public <E extends Extension> List<E> extensions(Class<E> point) {
        return registry.all(point);
    }

    @Override
    public <E extends Extension> E extension(Class<E> point, String name, Location where) {
        return registry.require(point, name, where);
    }

    @Override
    public List<String> outsidePlugins(ModelState model) {
        return registry.behind(model.extensions()).stream()
                .filter(plugin -> !plugin.bundled())
                .map(plugin -> plugin.id() + " " + plugin.version() + " "
                        + plugin.contentHash().orElse(""))
                .toList();
    }

    @Override
    public Document read(Path file) {
        return TomlReader.read(file);
    }

    @Override
    public Settings settings(Document document, List<String> valid, String... path) {
        Section table = Section.of(document);
        for (String key : path) {
            table = table.table(key);
        }
        Problems problems = new Problems();
        table.check(valid, problems);
        problems.throwIfAny();
        return table;
    }

    @Override
    public long seed(Document model) {
        return SamplingSettings.of(model.table("sampling")).resolved().get(SamplingSetting.SEED);
    }

    @Override
    public Simulator simulator(ModelSource model) {
        return new DesignSimulator(model, registry);
    }

    @Override
    public ModelState compose(ModelSource model) {
        return new ModelView(LoadedModel.of(model, registry).compose());
    }

    @Override
    public FittedModel fit(ModelSource model, long seed, int states, BooleanSupplier cancelled) {
        SamplingSettings settings =
                SamplingSettings.none().with(SamplingSetting.SEED, seed).with(SamplingSetting.THREADS, 1);
        return new Fitter(registry, Monitor.SILENT.cancelledWhen(cancelled))
                .replicate(model, settings, states)
                .fitted();
    }

    @Override
    public Findings analyse(String analysis, List<FittedModel> fits, Map<String, ?> options) {
        return analyse(analysis, fits, options, Monitor.SILENT);
    }

    /** Runs an analysis, whose notes and warnings a monitor hears as they come. */
    public Findings analyse(String name, List<FittedModel> fits, Map<String, ?> options, Monitor monitor) {
        Analysis analysis = extension(Analysis.class, name, Location.of(name));
        return PluginBlame.guard(registry, () -> new AnalysisCall(this, analysis, fits, options, monitor).run());
    }
}
