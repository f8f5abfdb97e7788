package scr.plugin.heterogeneity;

import java.util.function.Supplier;

/** The roots for the decays used most recently. A root is a function of its decay alone, so none need be saved. */
final class CorrelationFactorCache {
    private final Supplier<CorrelationFactor> factory;
    private final CorrelationFactor[] roots;
    private final double[] logDecays;
    private final long[] lastUse;
    private int count;
    private long uses;

    /** Creates a cache of at least 2, so that the current root outlives a proposal. */
    CorrelationFactorCache(Supplier<CorrelationFactor> factory, int capacity) {
        this.factory = factory;
        roots = new CorrelationFactor[capacity];
        logDecays = new double[capacity];
        lastUse = new long[capacity];
    }

    CorrelationFactor at(double logDecay) {
        int slot = 0;
        for (int k = 0; k < count; k++) {
            if (logDecays[k] == logDecay) {
                lastUse[k] = ++uses;
                return roots[k];
            }
            if (lastUse[k] < lastUse[slot]) {
                slot = k;
            }
        }
        if (count < roots.length) {
            slot = count++;
            roots[slot] = factory.get();
        }
        roots[slot].factorise(Math.exp(logDecay));
        logDecays[slot] = logDecay;
        lastUse[slot] = ++uses;
        return roots[slot];
    }
}
