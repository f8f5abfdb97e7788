package scr.core.run;

import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.data.InputException;
import scr.api.model.Covariate;
import scr.api.model.Parameter;
import scr.api.model.Simulation;
import scr.api.result.FittedModel;
import scr.api.result.ModelCopy;
import scr.api.result.ModelState;
import scr.api.result.Result;
import scr.api.result.RunningSummary;
import scr.api.result.Summary;
import scr.api.sampling.Chain;
import scr.core.compose.ModelView;
import scr.core.engine.ForwardSimulator;
import scr.core.engine.StateLayout;

/** The view that analyses have of a finished run. */
public final class FittedRun extends ModelView implements FittedModel {
    private final Result result;
    private final LoadedModel loaded;
    private final EngineChain chain;
    private final Manifest manifest;
    private final RunState state;
    private final Checkpoint checkpoint;
    private final Provenance provenance;
    private final RunCache cache;
    private final Map<Class<?>, List<?>> summaries = new HashMap<>();

    FittedRun(
            Result result,
            LoadedModel loaded,
            EngineChain chain,
            Manifest manifest,
            RunState state,
            Checkpoint checkpoint,
            RunCache cache)
            throws IOException {
        super(chain.composition());
        this.result = result;
        this.loaded = loaded;
        this.chain = chain;
        this.manifest = manifest;
        this.state = state;
        this.checkpoint = checkpoint;
        this.cache = cache;
        provenance = Provenance.read(checkpoint, "", () -> StateLayout.ofUnnamed(chain.model(), manifest.priorKeys()));
    }

    /** Refuses a stored run whose draws or states do not suit the model as it is composed now. */
    void takeUp() {
        chain.takeUp(state.columns(), provenance.layoutAt(Integer.MAX_VALUE), manifest.location());
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public Optional<Path> folder() {
        return manifest.folder();
    }

    @Override
    public long seed() {
        return manifest.settings().get(SamplingSetting.SEED);
    }

    @Override
    public long sweeps() {
        return state.schedule().sweeps() * manifest.settings().chains();
    }

    @Override
    public double seconds() {
        return state.warmupSeconds() + state.samplingSeconds();
    }

    @Override
    public int states() {
        return unchecked(state::states).size();
    }

    @Override
    public synchronized void visitStates(int count, Runnable visitor) {
        List<StateLog.Entry> entries = unchecked(state::states);
        int size = Math.min(count, entries.size());
        for (int k = 0; k < size; k++) {
            StateLog.Entry entry = entries.get((int) ((long) k * entries.size() / size));
            try {
                chain.engine()
                        .restoreState(
                                entry.open(), chain.reader(provenance.layoutAt(entry.draw()), manifest.location()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            visitor.run();
        }
    }

    @Override
    public synchronized void takeState(ModelState truth) {
        chain.engine().startAt(truth);
    }

    @Override
    public double logDensity() {
        return chain.engine().logDensity();
    }

    @Override
    public Chain chain() {
        return chain.engine().view();
    }

    @Override
    public Supplier<Simulation> replicator(RandomGenerator random) {
        return new ForwardSimulator(chain.model(), random)::replicate;
    }

    @Override
    public ModelCopy copy(int spareSlots, double interval, UnaryOperator<Covariate> covariates) {
        ModelCopy copy = loaded.composer().copy(manifest.automatic(), spareSlots, interval, covariates);
        if (!names(copy).equals(names(this))) {
            throw new IllegalStateException("the copy has other parameters than the model that was fitted");
        }
        return copy;
    }

    private static List<String> names(ModelState model) {
        return model.parameters().stream().map(Parameter::name).toList();
    }

    @Override
    @SuppressWarnings("unchecked") // Each list is kept under the type of its elements.
    public synchronized <T> List<T> summary(Class<T> type) {
        // Not computeIfAbsent: one summary may ask for another.
        List<?> known = summaries.get(type);
        if (known == null) {
            List<List<?>> parts = new ArrayList<>();
            for (Summary<?> summary : loaded.registry().all(Summary.class)) {
                if (summary.type() == type) {
                    parts.add(summary.summarise(this));
                }
            }
            // A lone list stays as it is, since it may read its elements only when asked.
            known = parts.size() == 1
                    ? parts.get(0)
                    : parts.stream().flatMap(List::stream).toList();
            summaries.put(type, known);
        }
        return (List<T>) known;
    }

    @Override
    public List<DataInput> sums(RunningSummary summary) {
        return IntStream.range(0, manifest.settings().chains())
                .mapToObj(c -> Driver.sectionOf(c, EngineChain.sectionName(summary)))
                .filter(checkpoint::has)
                .map(section -> unchecked(() -> checkpoint.open(section)))
                .toList();
    }

    @Override
    public synchronized void cache(String key, byte[] bytes) {
        try {
            cache.put(key, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized Optional<byte[]> cached(String key) {
        return unchecked(() -> cache.get(key));
    }

    @Override
    public synchronized void annotate(String key, Object value) {
        manifest.annotate(key, value);
    }

    @Override
    public synchronized List<String> rewriteFiles(Runnable change, Consumer<String> failures) {
        Path folder = folder().orElseThrow(() -> InputException.at(
                manifest.location(), "This run is in memory, so it has no files.", "Fit it into a folder."));
        try (RunFolder locked = RunFolder.lockSoon(folder)) {
            if (!manifest.isAsStored()) {
                throw InputException.at(
                        manifest.location(), "The run has changed since it was opened.", "Open it again.");
            }
            change.run();
            summaries.clear();
            Map<String, Object> before = Map.copyOf(manifest.json());
            List<String> written = new DerivedFiles(loaded.registry()).write(this, locked.path(), failures);
            if (!before.equals(manifest.json())) {
                manifest.write(folder);
            }
            return written;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the report in " + folder + ": " + e.getMessage(), e);
        }
    }

    private static <T> T unchecked(PluginBlame.Work<T> work) {
        try {
            return work.call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
