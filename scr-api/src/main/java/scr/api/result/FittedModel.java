package scr.api.result;

import java.io.DataInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import scr.api.data.InputException;
import scr.api.model.Covariate;
import scr.api.model.Simulation;
import scr.api.sampling.Chain;

/**
 * A finished run's model, which can be put in each of its stored posterior states.
 *
 * <pre>{@code
 * FittedModel fit = result.fitted();
 * fit.visitStates(500, () -> counts.add(fit.lives().alive(0)));
 * }</pre>
 *
 * <p>Outside a visit its state is not defined. No analysis can change the run's draws or stored states.
 *
 * @since 0.2.0
 */
public interface FittedModel extends ModelState {
    /** Returns the draws and their summaries. */
    Result result();

    /** Returns the run's folder, unless it is in memory. */
    Optional<Path> folder();

    /** Returns the run's seed. An analysis that draws from it gives the same answer each time. */
    long seed();

    /** Returns the sweeps of all chains, warm-up included: a measure of effort that depends on no clock. */
    long sweeps();

    /** Returns the seconds spent on warm-up and sampling. */
    double seconds();

    /** Returns how many posterior states are stored. */
    int states();

    /** Takes each of at most {@code count} evenly spread states in turn, the same every time, and calls the visitor. */
    void visitStates(int count, Runnable visitor);

    /** Takes the state of the model that this one's data were simulated from. */
    void takeState(ModelState truth);

    /** Returns the log density of the data, the lives and the latent effects, given the parameters. */
    double logDensity();

    /** Returns the model as samplers see it, which gives the density of any draft life in the current state. */
    Chain chain();

    /** Returns a source of new records for the lives as they stand at each call. It leaves those as they are. */
    Supplier<Simulation> replicator(RandomGenerator random);

    /**
     * Composes the model again, to step forward in time or to ask what would happen if things were otherwise. The copy
     * has the same parameters in the same order, at their typical values, and nobody is alive in it.
     *
     * @param spareSlots how many more unseen lives it has
     * @param interval the time between any two of its sessions, or NaN for the study's own times
     * @param covariates is given each covariate of the sessions or the habitat that a formula reads, and returns it or
     *     one whose values replace its own; formulas keep the levels and scales of the study
     */
    ModelCopy copy(int spareSlots, double interval, UnaryOperator<Covariate> covariates);

    /** Returns what the {@link Summary} of a type makes of this run, worked out once; nothing if no plugin has one. */
    <T> List<T> summary(Class<T> type);

    /** Returns what each chain's sums wrote at the end; nothing if the run did not keep them. */
    List<DataInput> sums(RunningSummary summary);

    /** Keeps bytes that were costly to work out from the draws. They are forgotten when the run is lengthened. */
    void cache(String key, byte[] bytes);

    /** Returns what {@link #cache} kept, perhaps in an earlier process. A crash may have cut the bytes short. */
    Optional<byte[]> cached(String key);

    /**
     * Adds a key of its own to {@link Result#metadata}, until the run is lengthened. It reaches {@code run.json} if it
     * is added during {@link Summary#write}.
     */
    void annotate(String key, Object value);

    /**
     * Locks the run's folder, makes a change to it, and writes the files of every {@link Summary} and {@link Output}
     * again.
     *
     * @param failures takes a sentence for each that could not be written
     * @return the names of what was written
     * @throws InputException if the run has no folder, or another process is writing it
     */
    List<String> rewriteFiles(Runnable change, Consumer<String> failures);
}
