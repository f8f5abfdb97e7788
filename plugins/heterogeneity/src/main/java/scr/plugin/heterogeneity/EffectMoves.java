package scr.plugin.heterogeneity;

import java.util.List;
import java.util.random.RandomGenerator;
import scr.api.model.Kernels;
import scr.api.sampling.Chain;
import scr.support.sampling.StepSize;

/** Moves a normal field's effects, given its sd and decay. Which move applies depends on how the likelihood splits. */
final class EffectMoves {
    private static final double DIFFERENCE = 1e-3;
    private static final double PATH = 1.5;
    private static final int MOST_LEAPS = 16;
    private static final int LEVEL_STEPS = 2;
    private static final double WILD = 200;

    private final Chain chain;
    private final NormalField field;
    private final TermConditional target;
    private final StepSize leap;
    private final StepSize crank = new StepSize(0.5, BactrianSteps.SHORTEST, 1000, 0.3);
    private final double[] z;
    private final double[] v;
    private final double[] momentum;
    private final double[] before;
    private final double[] after;

    EffectMoves(Chain chain, NormalField field, TermConditional target) {
        this.chain = chain;
        this.field = field;
        this.target = target;
        int n = field.size();
        leap = new StepSize(Math.pow(n, -0.25), BactrianSteps.SHORTEST, 1.2, 0.75);
        z = new double[n];
        v = new double[n];
        momentum = new double[n];
        before = new double[n];
        after = new double[n];
    }

    void run(WhitenedEffects frame, boolean adapting) {
        if (!target.byLevel(target.current(), field.effect(), before)) {
            inBlocks(frame, adapting);
        } else if (field.isSpatial()) {
            hamiltonian(frame, adapting);
        } else {
            levelByLevel(frame);
        }
    }

    /**
     * Independent effects are independent given the lives too: one pass over the data gives the log ratio of a step for
     * each.
     */
    private void levelByLevel(WhitenedEffects frame) {
        RandomGenerator random = chain.random();
        double sd = Math.exp(frame.logSd());
        double[] now = target.current();
        for (int step = 0; step < LEVEL_STEPS; step++) {
            double[] next = target.propose();
            for (int k = 0; k < z.length; k++) {
                next[k] += 2.2 * BactrianSteps.unit(random) * sd / frame.scale(k);
            }
            target.byLevel(next, field.effect(), after);
            for (int k = 0; k < z.length; k++) {
                double prior = (now[k] * now[k] - next[k] * next[k]) / (2 * sd * sd);
                if (chain.accept(after[k] - before[k] + prior)) {
                    now[k] = next[k];
                    before[k] = after[k];
                }
            }
        }
        target.refresh();
    }

    /** One trajectory in whitened coordinates. Any gradient that is a function of position keeps it exact. */
    private void hamiltonian(WhitenedEffects frame, boolean adapting) {
        RandomGenerator random = chain.random();
        Kernels kernels = field.kernels();
        int n = z.length;
        frame.standardise(target.current(), z);
        frame.whiten(z, v);
        for (int k = 0; k < n; k++) {
            momentum[k] = random.nextGaussian();
        }
        double start = frame.logPrior(z) + frame.logPrior(momentum);
        int leaps = (int) Math.min(MOST_LEAPS, Math.ceil(PATH / leap.size() - 0.5));
        double size = leap.size() * (0.7 + 0.6 * random.nextDouble());
        double[] position = target.propose();
        kick(frame, position, size / 2);
        for (int step = 1; step <= leaps; step++) {
            kernels.add(size, momentum, 0, v, 0, n);
            frame.colour(v, z);
            frame.effects(z, position);
            if (isWild(position)) {
                leap.accept(chain, Double.NEGATIVE_INFINITY, adapting);
                return;
            }
            target.byLevel(position, field.effect(), before);
            kick(frame, position, step == leaps ? size / 2 : size);
        }
        frame.effects(z, position);
        double end = frame.logPrior(z) + frame.logPrior(momentum);
        if (leap.accept(chain, target.logRatio() + end - start, adapting)) {
            target.keep();
        }
    }

    /** Adds the gradient to the momentum. All levels are nudged at once, as each has its own part of the sum. */
    private void kick(WhitenedEffects frame, double[] position, double size) {
        for (int k = 0; k < z.length; k++) {
            position[k] += DIFFERENCE;
        }
        target.byLevel(position, field.effect(), after);
        for (int k = 0; k < z.length; k++) {
            after[k] = (after[k] - before[k]) / DIFFERENCE;
        }
        frame.pullBack(after, z);
        field.kernels().add(size, after, 0, momentum, 0, z.length);
    }

    /** Returns whether a trajectory has diverged to where rates overflow. */
    private boolean isWild(double[] position) {
        for (int k = 0; k < z.length; k++) {
            if (!(Math.abs(position[k]) < WILD)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Crank-Nicolson steps, which leave the prior as it is and need only the total likelihood. Each block takes every
     * so-manyth z, so that all blocks hold about as much information.
     */
    private void inBlocks(WhitenedEffects frame, boolean adapting) {
        RandomGenerator random = chain.random();
        int blocks = Math.min(z.length, target.isCheap() ? 32 : 8);
        frame.standardise(target.current(), z);
        for (int block = 0; block < blocks; block++) {
            System.arraycopy(z, 0, v, 0, z.length);
            double size = crank.size();
            for (int k = block; k < z.length; k += blocks) {
                double share = Math.min(1, size / frame.scale(k));
                v[k] = Math.sqrt(1 - share * share) * z[k] + share * random.nextGaussian();
            }
            frame.effects(v, target.propose());
            if (crank.accept(chain, target.logRatio(), adapting)) {
                target.keep();
                System.arraycopy(v, 0, z, 0, z.length);
            }
        }
    }

    List<StepSize> strides() {
        return List.of(leap, crank);
    }
}
