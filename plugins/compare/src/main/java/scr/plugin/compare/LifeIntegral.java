package scr.plugin.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import scr.api.model.Life;
import scr.api.model.Role;
import scr.api.sampling.Chain;
import scr.support.stats.LogSums;

/**
 * An integral over one individual's possible lives, as a function of the parameters: the probability of its records,
 * or, for a slot with no record, that of its being seen at all.
 *
 * <p>At each of a few reference states, importance sampling gives the integral and a handful of lives that follow the
 * integrand. Those lives then serve as the nodes of one fixed rule for every state, weighted by the balance heuristic
 * (Veach and Guibas 1995). With fixed nodes the result is smooth in the parameters, so that Monte Carlo noise does not
 * pass for effective parameters.
 */
final class LifeIntegral {
    private static final Role[] PROCESS = {Role.PLACE, Role.ENTRY, Role.SURVIVAL, Role.OTHER};

    private final Chain chain;
    private final Life slot;
    private final int traits;
    private final LifeProposal proposal;
    private final List<LifeNode> nodes = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();

    /** For each node, the log of how densely the nodes lie there. */
    private double[] logCrowding = {};

    private double[] terms = {};

    private record Reference(double logIntegral, int nodes) {}

    LifeIntegral(Chain chain, Life slot, double[] knownTraits) {
        this.chain = chain;
        this.slot = slot;
        traits = knownTraits.length;
        proposal = new LifeProposal(chain, slot, knownTraits);
    }

    /** Tunes the proposal at the current state. */
    void rehearse(int draws, long seed) {
        List<LifeNode> chosen = new ArrayList<>();
        sample(draws, draws / 4, seed, chosen);
        proposal.learn(chosen);
    }

    /** Makes the current state the next reference, and takes {@code kept} nodes from it. */
    void addReference(int draws, int kept, long seed) {
        List<LifeNode> chosen = new ArrayList<>();
        references.add(new Reference(sample(draws, kept, seed, chosen), chosen.size()));
        nodes.addAll(chosen);
        proposal.learn(chosen);
    }

    /** Returns the log of the importance sampling estimate, and resamples some of the lives systematically. */
    private double sample(int draws, int kept, long seed, List<LifeNode> chosen) {
        KroneckerSequence lattice = new KroneckerSequence(seed);
        Life.Draft life = chain.edit(slot);
        double[] logWeights = new double[draws];
        for (int k = 0; k < draws; k++) {
            double density = proposal.draw(life, lattice.at(k));
            logWeights[k] = Double.isFinite(density) ? logIntegrand(life) - density : Double.NEGATIVE_INFINITY;
        }
        double total = LogSums.of(logWeights);
        double passed = lattice.at(draws).nextDouble();
        for (int k = 0; k < draws; k++) {
            for (passed += kept * Math.exp(logWeights[k] - total); passed >= 1; passed--) {
                proposal.draw(life, lattice.at(k));
                chosen.add(new LifeNode(life, traits));
            }
        }
        return total - Math.log(draws);
    }

    /** Adds one reference's share to the nodes' weights. The chain must be in that state again. */
    void weigh(int index) {
        if (index == 0) {
            terms = new double[nodes.size()];
            logCrowding = new double[nodes.size()];
            Arrays.fill(logCrowding, Double.NEGATIVE_INFINITY);
        }
        Reference reference = references.get(index);
        if (reference.nodes() > 0) {
            evaluateNodes();
            double scale = Math.log(reference.nodes()) - reference.logIntegral();
            Arrays.setAll(logCrowding, k -> LogSums.of(logCrowding[k], terms[k] + scale));
        }
    }

    /** Returns the log of the integral at the current state. */
    double log() {
        evaluateNodes();
        for (int k = 0; k < terms.length; k++) {
            terms[k] -= logCrowding[k];
        }
        return LogSums.of(terms);
    }

    /** Returns a reference's own estimate, which differs from {@link #log} there by Monte Carlo error alone. */
    double logSampled(int reference) {
        return references.get(reference).logIntegral();
    }

    private void evaluateNodes() {
        Life.Draft life = chain.edit(slot);
        for (int k = 0; k < terms.length; k++) {
            nodes.get(k).restore(life);
            terms[k] = logIntegrand(life);
        }
    }

    private double logIntegrand(Life life) {
        double process = proposal.logUnknownTraits(life);
        for (Role role : PROCESS) {
            process += chain.logDensity(role, life);
            if (process == Double.NEGATIVE_INFINITY) {
                return process;
            }
        }
        double records = chain.logDensity(Role.RECORD, life) + chain.logDensity(Role.RECOVERY, life);
        return process + (slot.animal().isSeen() ? records : Math.log(-Math.expm1(Math.min(0, records))));
    }
}
