package scr.core.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Animal;
import scr.api.model.Sessions;
import scr.api.result.CurveEstimate;
import scr.api.result.Estimate;
import scr.api.result.PredictiveCheck;
import scr.api.result.PriorOverlap;
import scr.api.result.RegionEstimate;
import scr.api.result.Result;
import scr.api.result.StoredForecast;
import scr.api.result.SurfaceEstimate;
import scr.api.result.SurveyData;
import scr.core.plugins.Registry;
import scr.support.io.CsvWriter;
import scr.support.stats.PriorOverlaps;

/** A finished run, in a folder or in memory: its draws, and what plugins make of its model. */
public final class Run implements Result {
    private final Manifest manifest;
    private final Draws draws;
    private final EngineChain chain;
    private final Registry registry;
    private final FittedRun fitted;

    Run(
            LoadedModel loaded,
            EngineChain chain,
            Manifest manifest,
            RunState state,
            Draws draws,
            Checkpoint checkpoint,
            RunCache cache)
            throws IOException {
        this.manifest = manifest;
        this.draws = draws;
        this.chain = chain;
        registry = loaded.registry();
        fitted = new FittedRun(this, loaded, chain, manifest, state, checkpoint, cache);
    }

    /** Reopens a finished run, and composes its model from the folder's own copies. It writes nothing. */
    public static Run open(Path folder, Registry registry) {
        return PluginBlame.guard(registry, () -> {
            try {
                return read(folder, registry);
            } catch (IOException e) {
                throw new IOException("Cannot read the run in " + folder + ": " + e.getMessage(), e);
            }
        });
    }

    private static Run read(Path folder, Registry registry) throws IOException {
        Manifest manifest = Manifest.read(folder);
        if (!manifest.finished()) {
            throw unusable(folder, "This run has not finished.");
        }
        Checkpoint checkpoint = RunFolder.read(folder, RunFolder.CHECKPOINT)
                .orElseThrow(() -> unusable(folder, "The run's last checkpoint is missing or damaged."));
        RunState state = RunState.restore(checkpoint, manifest.settings(), RunFolder.storageOf(folder));
        Optional<String> damaged = state.damaged(checkpoint, true);
        if (damaged.isPresent()) {
            throw InputException.at(
                    Location.of(folder.resolve(damaged.get()).toString()),
                    "This file of stored draws or states is missing or damaged. The run's CSV files and report were written before, and still hold.",
                    "Put it back from a copy, or draw the run again from its seed with 'scr resume " + folder + "'.");
        }
        LoadedModel loaded =
                LoadedModel.of(Inputs.open(manifest.inputs(), folder).underRules(manifest.readingRules()), registry);
        EngineChain chain =
                loaded.chain(manifest.automatic(), manifest.settings().get(SamplingSetting.SEED), manifest.settings());
        manifest.plugins()
                .checkNoneAdded(chain.composition().extensions().stream()
                        .filter(registry::isReplacement)
                        .flatMap(each -> registry.owner(each).stream())
                        .toList());
        Run run = new Run(
                loaded,
                chain,
                manifest,
                state,
                state.sample(),
                checkpoint,
                new RunCache(state.storage(), new MemoryStorage()));
        run.fitted.takeUp();
        return run;
    }

    private static InputException unusable(Path folder, String message) {
        return InputException.at(
                Location.of(folder.toString()), message, "Complete it with 'scr resume " + folder + "'.");
    }

    @Override
    public FittedRun fitted() {
        return fitted;
    }

    @Override
    public boolean converged() {
        return manifest.converged();
    }

    @Override
    public List<String> warnings() {
        return manifest.warnings();
    }

    @Override
    public List<Estimate> estimates() {
        return lazy(draws.columns().count(), this::estimate);
    }

    @Override
    public Estimate estimate(String quantity) {
        return estimate(draws.columns().indexOf(quantity));
    }

    private Estimate estimate(int column) {
        Columns columns = draws.columns();
        return StoredEstimates.find(manifest.json(), columns.names().get(column), column < columns.topLevel())
                .orElseGet(() -> draws.estimate(column));
    }

    @Override
    public double[][] draws(String quantity) {
        return Arrays.stream(draws.column(draws.columns().indexOf(quantity)))
                .map(double[]::clone)
                .toArray(double[][]::new);
    }

    @Override
    public Map<String, Object> metadata() {
        return manifest.json();
    }

    @Override
    public String meaning(String quantity) {
        return chain.quantity(quantity).meaning();
    }

    @Override
    public Habitat habitat() {
        return fitted.habitat();
    }

    @Override
    public Sessions sessions() {
        return fitted.sessions();
    }

    @Override
    public List<SurveyData> surveys() {
        return fitted.surveys().entrySet().stream()
                .map(each -> new SurveyData(
                        each.getKey(),
                        each.getValue().visits(),
                        animals(each.getKey()),
                        each.getValue().unmarked()))
                .toList();
    }

    /** Returns the animals that a survey found, with its sightings alone. */
    private List<Animal> animals(String survey) {
        List<Animal> animals = new ArrayList<>();
        for (int slot = 0; slot < fitted.lives().seen(); slot++) {
            Animal whole = fitted.lives().get(slot).animal();
            Animal own = new Animal(whole.id());
            whole.sightings().stream()
                    .filter(sighting -> sighting.survey().equals(survey))
                    .forEach(own::add);
            if (!own.sightings().isEmpty()) {
                animals.add(own);
            }
        }
        return List.copyOf(animals);
    }

    @Override
    public Optional<PriorOverlap> overlap(String quantity) {
        return fitted.parameters().stream()
                .filter(each -> chain.estimation().isEmpty())
                .filter(each ->
                        !each.isFixed() && !each.isLatent() && each.name().equals(quantity))
                .findFirst()
                .flatMap(parameter -> PriorOverlaps.of(parameter, draws(quantity)));
    }

    @Override
    public List<SurfaceEstimate> surfaces() {
        return fitted.summary(SurfaceEstimate.class);
    }

    @Override
    public List<CurveEstimate> curves() {
        return fitted.summary(CurveEstimate.class);
    }

    @Override
    public List<PredictiveCheck> checks() {
        return fitted.summary(PredictiveCheck.class);
    }

    @Override
    public List<RegionEstimate> regions() {
        return fitted.summary(RegionEstimate.class);
    }

    @Override
    public List<Map<String, Object>> forecasts() {
        return fitted.summary(StoredForecast.class).stream()
                .map(StoredForecast::content)
                .toList();
    }

    @Override
    public List<String> citations() {
        return fitted.extensions().stream()
                .flatMap(each -> each.citations().stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public <E extends Extension> List<E> extensions(Class<E> point) {
        return registry.all(point);
    }

    /** Writes the draws and their summary. */
    void writeCsv(Path folder) throws IOException {
        draws.writeCsv(folder.resolve(RunFolder.DRAWS));
        List<String> header =
                List.of("parameter", "mean", "sd", "q2.5", "q50", "q97.5", "rhat", "ess_bulk", "ess_tail", "mcse");
        CsvWriter.write(folder.resolve(RunFolder.SUMMARY), header, csv -> {
            for (Estimate e : estimates()) {
                csv.text(e.name()).number(e.mean()).number(e.sd());
                csv.number(e.lower()).number(e.median()).number(e.upper());
                csv.number(e.rhat()).number(e.essBulk()).number(e.essTail()).number(e.mcse());
                csv.endRow();
            }
        });
    }

    private static <T> List<T> lazy(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
