package scr.core.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import scr.api.data.Location;
import scr.api.model.Factor;
import scr.api.model.LifeFactor;
import scr.api.result.Estimator;
import scr.api.result.ModelState;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Update;
import scr.support.stats.PortableRandom;

/** One chain: a model of its own, its random numbers and its samplers' updates. */
public final class MarkovChain {
    private final Model model;
    private final PortableRandom random;
    private final Posterior posterior;
    private final List<Supplier<String>> explanations = new ArrayList<>();
    private final Update[] updates;

    /** Creates a chain on a fully composed model. It has no state until it is started or restored. */
    public MarkovChain(Model model, List<Sampler> samplers, long seed) {
        this(model, samplers, Optional.empty(), seed);
    }

    /** Creates it with the name of the sampler that the user asked for, if any. */
    public MarkovChain(Model model, List<Sampler> samplers, Optional<String> requested, long seed) {
        this(
                model,
                seed,
                (chain, explanations) -> new UnknownsAllocator(chain, samplers, requested, explanations).claimRest());
    }

    /** Creates a chain that an estimator moves, in place of every sampler. */
    public MarkovChain(Model model, Estimator estimator, long seed) {
        this(model, seed, (chain, explanations) -> {
            Estimator.Estimation estimation = estimator.create(chain, model.quantities());
            explanations.add(estimation::describe);
            return List.of(estimation);
        });
    }

    private MarkovChain(Model model, long seed, BiFunction<Chain, List<Supplier<String>>, List<Update>> mover) {
        this.model = model;
        random = new PortableRandom(seed);
        posterior = new Posterior(model, random);
        updates = mover.apply(posterior, explanations).toArray(new Update[0]);
    }

    /** Returns the model, whose quantities and surfaces are those of the current state. */
    public Model model() {
        return model;
    }

    /** Returns the chain as samplers see it. */
    public Chain view() {
        return posterior;
    }

    /** Finds random starting values of positive density. */
    public void start() {
        new InitialStateFinder(model, posterior, random).start();
    }

    /** Starts at the parameters and lives of the model that this one's data were simulated from. */
    public void startAt(ModelState truth) {
        InitialStateFinder.copy(truth, model);
        refresh();
    }

    /** Runs every update once. */
    public void sweep(boolean adapting) {
        for (Update update : updates) {
            update.run(adapting);
        }
        posterior.sums().freshen();
    }

    /** Recomputes every cache and running sum, so that what follows depends on the saved state alone. */
    public void refresh() {
        posterior.refresh();
    }

    /** Returns the log density of the data, lives and latent effects, given the parameters. */
    public double logDensity() {
        return posterior.cachedTotal();
    }

    /** Returns the updates of a sweep, in order. */
    public List<Update> updates() {
        return List.of(updates);
    }

    /** Returns what the samplers say of how the model is sampled. */
    public List<String> explanations() {
        return explanations.stream().map(Supplier::get).toList();
    }

    /** Tells an observer of each change to a life from now on. */
    public void observe(ChangeObserver observer) {
        posterior.observe(observer);
    }

    /** Returns a factor's log density as the chain has it, from caches and speed hooks. */
    public double heldTotal(Factor factor) {
        return posterior.summand(factor).settled();
    }

    /** Returns one of a factor's terms as the chain has it. */
    public double heldTerm(LifeFactor factor, int slot, int t) {
        return ((LifeFactorCache) posterior.summand(factor)).get(model.lives().get(slot), t);
    }

    /** Breaks the chain on purpose. */
    public void injectedFault(InjectedFault fault) {
        posterior.injectedFault(fault);
    }

    /** Writes the whole state. A chain restored from it goes on exactly as this one does after a {@link #refresh}. */
    public void save(DataOutput out) throws IOException {
        saveState(out);
        random.save(out);
        for (Update update : updates) {
            update.save(out);
        }
    }

    /** Reads what {@link #save} wrote in this build. */
    public void restore(DataInput in) throws IOException {
        restore(in, reader(), true);
    }

    /**
     * Reads what {@link #save} wrote. Without their tuning, which only the same build can read, the samplers start
     * anew.
     */
    public void restore(DataInput in, StateReader reader, boolean withTuning) throws IOException {
        restoreState(in, reader);
        random.restore(in);
        for (int k = 0; withTuning && k < updates.length; k++) {
            updates[k].restore(in);
        }
    }

    /** Writes the parameters and the lives, in the model's {@link StateLayout}. */
    public void saveState(DataOutput out) throws IOException {
        out.writeInt(model.variables().size());
        out.writeInt(model.lives().size());
        for (Variable variable : model.variables()) {
            out.writeDouble(variable.linked());
        }
        for (LifeState life : model.lives().states()) {
            life.write(out);
        }
    }

    /** Reads what {@link #saveState} wrote in this build. */
    public void restoreState(DataInput in) throws IOException {
        restoreState(in, reader());
    }

    /** Reads what {@link #saveState} wrote in any layout. */
    public void restoreState(DataInput in, StateReader reader) throws IOException {
        reader.read(in);
        refresh();
    }

    private StateReader reader() {
        return new StateReader(StateLayout.of(model), model, Location.of("the saved state"));
    }
}
