package scr.core.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import scr.api.model.Life;
import scr.api.model.Role;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Update;
import scr.support.stats.PortableRandom;

/** One chain: a model of its own, its random numbers and its samplers' updates. */
public final class MarkovChain {
    private final Model model;
    private final PortableRandom random;
    private final Posterior posterior;
    private final Update[] updates;

    /** Creates a chain on a fully composed model. It has no state until it is started or restored. */
    public MarkovChain(Model model, List<Sampler> samplers, long seed) {
        this.model = model;
        random = new PortableRandom(seed);
        posterior = new Posterior(model, random);
        updates = UnknownsAllocator.updates(model, posterior, samplers).toArray(new Update[0]);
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
    public void startAt(Model truth) {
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

    /** Returns the log probability of one individual's records, or of its having none, given its life. */
    public double logLikelihood(int slot) {
        Life life = model.lives().get(slot);
        return posterior.logDensity(Role.RECORD, life) + posterior.logDensity(Role.RECOVERY, life);
    }

    /** Returns the sum over all sessions of the terms in one role, for a life or for the chain's draft. */
    public double logDensity(Role role, Life life) {
        return posterior.logDensity(role, life);
    }

    /** Runs sweeps in which every accepted change is checked against full recomputation. It is slow. */
    public RecomputationAudit audit(int sweeps) {
        RecomputationAudit audit = new RecomputationAudit();
        posterior.audit(audit);
        for (int k = 0; k < sweeps; k++) {
            for (Update update : updates) {
                // Only a cache that is full can be seen to go stale.
                posterior.cachedTotal();
                update.run(false);
                double cached = posterior.cachedTotal();
                refresh();
                audit.compare(cached, cached, posterior.plainTotal());
            }
        }
        posterior.audit(null);
        return audit;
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

    /** Reads what {@link #save} wrote. */
    public void restore(DataInput in) throws IOException {
        restoreState(in);
        random.restore(in);
        for (Update update : updates) {
            update.restore(in);
        }
    }

    /** Writes the parameters and the lives. */
    public void saveState(DataOutput out) throws IOException {
        out.writeInt(model.variables().size());
        out.writeInt(model.lives().size());
        for (Variable variable : model.variables()) {
            out.writeDouble(variable.linked());
        }
        for (LifeState life : model.lives().tracks()) {
            life.write(out);
        }
    }

    /** Reads what {@link #saveState} wrote. */
    public void restoreState(DataInput in) throws IOException {
        if (in.readInt() != model.variables().size()
                || in.readInt() != model.lives().size()) {
            throw new IOException("the stored state belongs to another model");
        }
        for (Variable variable : model.variables()) {
            variable.set(in.readDouble());
        }
        for (LifeState life : model.lives().tracks()) {
            life.read(in);
        }
        refresh();
    }
}
