package scr.core.run;

import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Sessions;
import scr.api.result.CurveEstimate;
import scr.api.result.Estimate;
import scr.api.result.PredictiveCheck;
import scr.api.result.PriorOverlap;
import scr.api.result.RegionEstimate;
import scr.api.result.Result;
import scr.api.result.SurfaceEstimate;
import scr.api.result.SurveyData;
import scr.core.compose.Composition;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.core.plugins.Registry;
import scr.support.io.CsvWriter;

/**
 * A finished run, in a folder or in memory, with its model composed and its stored posterior states at hand.
 *
 * <pre>{@code
 * Run run = Run.open(folder, registry);
 * run.visitStates(500, () -> use(run.model().lives()));
 * }</pre>
 */
public final class Run implements Result {
    private final LoadedModel loaded;
    private final EngineChain chain;
    private final Manifest manifest;
    private final RunState runState;
    private final Draws draws;
    private final Checkpoint checkpoint;
    private final Surfaces surfaces;
    private final Findings findings;
    private boolean surfacesStored;

    Run(
            LoadedModel loaded,
            EngineChain chain,
            Manifest manifest,
            RunState runState,
            Draws draws,
            Checkpoint checkpoint) {
        this.loaded = loaded;
        this.chain = chain;
        this.manifest = manifest;
        this.runState = runState;
        this.draws = draws;
        this.checkpoint = checkpoint;
        surfaces = new Surfaces(chain.model(), runState.storage());
        findings = new Findings(
                this,
                runState.schedule().sweeps() * draws.chains(),
                manifest.settings().get(SamplingSetting.SEED));
    }

    /** Reopens a finished run, and composes its model from the folder's own copies. It writes nothing. */
    public static Run open(Path folder, Registry registry) {
        try {
            return PluginFailure.guard(registry, () -> read(folder, registry));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the run in " + folder + ": " + e.getMessage(), e);
        }
    }

    private static Run read(Path folder, Registry registry) throws IOException {
        Manifest manifest = Manifest.read(folder);
        if (!manifest.finished()) {
            throw unusable(folder, "This run has not finished.");
        }
        Checkpoint checkpoint = RunFolder.read(folder, RunFolder.CHECKPOINT)
                .orElseThrow(() -> unusable(folder, "The run's last checkpoint is missing or damaged."));
        RunState runState = RunState.restore(checkpoint, manifest.settings(), RunFolder.storageOf(folder));
        if (!runState.intact()) {
            throw unusable(folder, "The run's stored draws are missing or cut short.");
        }
        LoadedModel loaded = LoadedModel.of(Inputs.open(manifest.inputs(), folder), registry);
        EngineChain chain =
                loaded.chain(manifest.automatic(), manifest.settings().get(SamplingSetting.SEED));
        runState.checkColumns(chain.columns(), folder);
        Run run = new Run(loaded, chain, manifest, runState, runState.sample(), checkpoint);
        run.surfacesStored = true;
        return run;
    }

    private static InputException unusable(Path folder, String message) {
        return InputException.at(
                Location.of(folder.toString()), message, "Complete it with 'scr resume " + folder + "'.");
    }

    /** Returns what the model was composed from. */
    public LoadedModel loaded() {
        return loaded;
    }

    /** Returns what can be said of the model: its parts, priors and data in words. */
    public Composition composition() {
        return chain.composition();
    }

    /** Returns the automatic settings that were revised, which composing the same model again needs. */
    public Map<String, Double> automatic() {
        return manifest.automatic();
    }

    /** Returns the model, whose parameters and lives are those of the state being visited. */
    public Model model() {
        return chain.model();
    }

    /** Returns the chain over {@link #model}. */
    public MarkovChain chain() {
        return chain.engine();
    }

    /** Returns how many posterior states are stored. */
    public int states() {
        return entries().size();
    }

    /** Puts {@link #model} in each of at most {@code count} evenly spread posterior states, and calls the visitor. */
    public synchronized void visitStates(int count, Runnable visitor) {
        for (DataInput state : readStates(count)) {
            io(() -> {
                chain.engine().restoreState(state);
                return state;
            });
            visitor.run();
        }
    }

    /** Returns at most {@code count} evenly spread states, chain after chain, for {@link MarkovChain#restoreState}. */
    public List<DataInput> readStates(int count) {
        List<StateLog.Entry> entries = entries();
        int size = Math.min(count, entries.size());
        return lazy(size, k -> io(entries.get((int) ((long) k * entries.size() / size))::open));
    }

    private List<StateLog.Entry> entries() {
        return io(runState::states);
    }

    /** Returns each chain's accumulator of a name, read into a fresh instance; nothing if the run kept none. */
    public <A extends Accumulator> List<A> accumulators(String name, Supplier<A> fresh) {
        return io(() -> {
            List<A> all = new ArrayList<>();
            for (int c = 0; checkpoint.has(Driver.sectionOf(c, name)); c++) {
                A accumulator = fresh.get();
                accumulator.restore(checkpoint.open(Driver.sectionOf(c, name)));
                all.add(accumulator);
            }
            return all;
        });
    }

    /** Returns the seconds spent on warm-up and sampling. */
    public double seconds() {
        return runState.warmupSeconds() + runState.samplingSeconds();
    }

    /** Returns a sentence on the chains, their lengths and the seed. */
    public String effort() {
        Schedule schedule = runState.schedule();
        return String.format(
                Locale.ROOT,
                "%d chain%s of %d draws (warm-up %d, thin %d), seed %d, %.1f s.",
                draws.chains(),
                draws.chains() == 1 ? "" : "s",
                draws.length(),
                schedule.warmup(),
                schedule.thin(),
                manifest.settings().get(SamplingSetting.SEED),
                seconds());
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
        return lazy(draws.columns().count(), draws::estimate);
    }

    @Override
    public Estimate estimate(String quantity) {
        return draws.estimate(draws.columns().indexOf(quantity));
    }

    @Override
    public double[][] draws(String quantity) {
        return Arrays.stream(draws.column(draws.columns().indexOf(quantity)))
                .map(double[]::clone)
                .toArray(double[][]::new);
    }

    @Override
    public String meaning(String quantity) {
        return chain.quantity(draws.columns().indexOf(quantity)).meaning();
    }

    @Override
    public List<SurfaceEstimate> surfaces() {
        return lazy(
                states() == 0 ? 0 : model().surfaces().size(),
                k -> io(() -> summarised().read(k)));
    }

    @Override
    public Habitat habitat() {
        return model().habitat();
    }

    @Override
    public Sessions sessions() {
        return model().sessions();
    }

    @Override
    public Map<String, Object> metadata() {
        return manifest.json();
    }

    @Override
    public List<SurveyData> surveys() {
        return findings.surveys();
    }

    @Override
    public Optional<PriorOverlap> overlap(String quantity) {
        return findings.overlap(quantity);
    }

    @Override
    public List<CurveEstimate> curves() {
        return findings.curves();
    }

    @Override
    public List<PredictiveCheck> checks() {
        return findings.checks();
    }

    @Override
    public List<RegionEstimate> regions() {
        return findings.regions();
    }

    @Override
    public List<Map<String, Object>> forecasts() {
        return findings.forecasts();
    }

    @Override
    public List<String> citations() {
        return findings.citations();
    }

    @Override
    public <E extends Extension> List<E> extensions(Class<E> point) {
        return loaded.registry().all(point);
    }

    Findings findings() {
        return findings;
    }

    /** Writes the draws, their summary and the maps. */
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
        manifest.put("surfaces", states() == 0 ? Map.of() : summarised().writeCsv(folder, new InputCoordinates(this)));
    }

    private synchronized Surfaces summarised() throws IOException {
        if (!surfacesStored) {
            surfaces.summarise(this::visitStates, states(), runState.schedule().sweeps() * draws.chains());
            surfacesStored = true;
        }
        return surfaces;
    }

    private static <T> T io(PluginFailure.Work<T> work) {
        try {
            return work.call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
