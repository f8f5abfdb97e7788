package scr.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.LifeFactor;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Role;
import scr.support.model.Classifier;
import scr.support.model.InputGraph;

/** The terms of a classified factor: remembered by class, and summed from one representative of each. */
final class ClassifiedTermCache {
    private static final int MEMO_BITS = 11;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final LifeFactor.Classified factor;
    private final Classifier classifier;
    private final LifeSlots lifeSlots;
    private final Role role;
    private final int lag;
    private final int outcomes;
    private final Point point = new Point();
    private final long[] memoKeys = new long[1 << MEMO_BITS];
    private final long[] memoStamps = new long[1 << MEMO_BITS];
    private final double[] memo = new double[1 << MEMO_BITS];
    private long stamp = 1;
    private long gatheredAt = -1;
    private int groups;
    private int[] index = new int[64];
    private long[] keys = new long[32];
    private int[] slots = new int[32];
    private int[] sessions = new int[32];
    private int[] counts = new int[32];

    private ClassifiedTermCache(LifeFactor.Classified factor, Classifier classifier, LifeSlots lifeSlots) {
        this.factor = factor;
        this.classifier = classifier;
        this.lifeSlots = lifeSlots;
        role = factor.role();
        lag = role == Role.ENTRY ? 1 : 0;
        outcomes = factor.outcomes();
    }

    static List<Covariate> covariates(LifeFactor factor) {
        List<Covariate> covariates = new ArrayList<>();
        for (Input input : factor.inputs()) {
            if (input instanceof Predictor predictor) {
                covariates.addAll(predictor.covariates());
            } else if (input instanceof Covariate covariate) {
                covariates.add(covariate);
            }
        }
        return covariates;
    }

    /** Returns the cache, or null if the factor reads something whose values cannot be counted. */
    static @Nullable ClassifiedTermCache of(LifeFactor.Classified factor, LifeSlots lifeSlots, InputGraph graph) {
        Classifier classifier = new Classifier(covariates(factor));
        if (classifier.count() == 0 || classifier.count() > Long.MAX_VALUE / factor.outcomes()) {
            return null;
        }
        ClassifiedTermCache tally = new ClassifiedTermCache(factor, classifier, lifeSlots);
        graph.find(factor, Variable.class).forEach(variable -> variable.onChange(() -> tally.stamp++));
        return tally;
    }

    private long key(LifeState life, int t) {
        int outcome = factor.outcome(life, t);
        if (t - lag < life.opens()) {
            // There is no earlier session to read covariates from.
            return -1 - ((long) t * outcomes + outcome);
        }
        return classifier.classOf(point.at(life, t - lag)) * outcomes + outcome;
    }

    double term(LifeState life, int t) {
        long key = key(life, t);
        int k = (int) ((key * GOLDEN) >>> (Long.SIZE - MEMO_BITS));
        if (memoStamps[k] != stamp || memoKeys[k] != key) {
            memo[k] = Summand.checked(factor, factor.logDensity(life, t));
            memoKeys[k] = key;
            memoStamps[k] = stamp;
        }
        return memo[k];
    }

    double total() {
        if (gatheredAt != lifeSlots.version()) {
            gather();
        }
        double sum = 0;
        for (int g = 0; g < groups; g++) {
            sum += counts[g] * Summand.checked(factor, factor.logDensity(lifeSlots.get(slots[g]), sessions[g]));
        }
        return sum;
    }

    private void gather() {
        groups = 0;
        Arrays.fill(index, 0);
        for (LifeState life : lifeSlots.states()) {
            for (int t = life.firstTerm(role), end = life.lastTerm(role); t <= end; t++) {
                long key = key(life, t);
                int at = find(key);
                if (index[at] > 0) {
                    counts[index[at] - 1]++;
                } else {
                    open(at, key, life.slot(), t);
                }
            }
        }
        gatheredAt = lifeSlots.version();
    }

    /** Returns where a key is, or belongs, in the open-addressed index of groups (which counts from 1). */
    private int find(long key) {
        int mask = index.length - 1;
        int at = (int) ((key * GOLDEN) >>> Integer.SIZE) & mask;
        while (index[at] > 0 && keys[index[at] - 1] != key) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private void open(int at, long key, int slot, int t) {
        keys[groups] = key;
        slots[groups] = slot;
        sessions[groups] = t;
        counts[groups] = 1;
        index[at] = ++groups;
        if (groups == keys.length) {
            keys = Arrays.copyOf(keys, 2 * groups);
            slots = Arrays.copyOf(slots, 2 * groups);
            sessions = Arrays.copyOf(sessions, 2 * groups);
            counts = Arrays.copyOf(counts, 2 * groups);
            index = new int[8 * groups];
            for (int g = 0; g < groups; g++) {
                index[find(keys[g])] = g + 1;
            }
        }
    }
}
