package scr.plugin.heterogeneity;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;

/**
 * One sweep over a mixture. Where the likelihood splits by group, low, high and weight move with the indicators summed
 * out, and these are then drawn exactly. Otherwise the indicators are held, and then flipped one at a time.
 */
final class MixtureUpdate implements Update {
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int WEIGHT = 2;
    private static final int WEIGHT_STEPS = 3;
    private static final int MOST_FLIPS = 32;

    private final Chain chain;
    private final Mixture mixture;
    private final Target target;
    private final Parameter[] parameters;
    private final int[] at;
    private final int size;

    /** For low, high and weight alone, and for all three along their ridge. */
    private final List<Stride> strides = Stream.generate(Stride::walk).limit(4).toList();

    private final double[] now = new double[3];
    private final double[] next = new double[3];

    /** Each group's log likelihood if it were low and if it were high, now and as proposed. */
    private final double[][] likelihoods;

    private final double[][] proposals;
    private boolean summed;
    private double density;

    MixtureUpdate(Chain chain, Mixture mixture) {
        this.chain = chain;
        this.mixture = mixture;
        parameters = new Parameter[] {mixture.low(), mixture.high(), mixture.weight()};
        target = new Target(chain, mixture, List.of(parameters));
        at = Arrays.stream(parameters).mapToInt(target::indexOf).toArray();
        size = mixture.latents().size();
        likelihoods = new double[2][size];
        proposals = new double[2][size];
    }

    @Override
    public void run(boolean adapting) {
        for (int k = LOW; k <= WEIGHT; k++) {
            now[k] = parameters[k].linked();
        }
        target.begin();
        summed = tabulate(now, LOW, likelihoods) && tabulate(now, HIGH, likelihoods);
        density = summed ? summedOut(now, likelihoods) : 0;
        walk(LOW, adapting);
        walk(HIGH, adapting);
        for (int step = 0; step < WEIGHT_STEPS; step++) {
            walk(WEIGHT, adapting);
        }
        if (summed) {
            if (at[LOW] >= 0 && at[HIGH] >= 0 && at[WEIGHT] >= 0) {
                followRidge(adapting);
            }
            drawIndicators();
        } else {
            flipIndicators();
        }
        target.finish();
    }

    private void walk(int which, boolean adapting) {
        if (at[which] >= 0) {
            System.arraycopy(now, 0, next, 0, now.length);
            next[which] += strides.get(which).step(chain.random());
            offer(strides.get(which), adapting);
        }
    }

    /** Changes the weight, and shifts both values so that their weighted mean stays. Its Jacobian is 1. */
    private void followRidge(boolean adapting) {
        Stride stride = strides.get(WEIGHT + 1);
        next[WEIGHT] = now[WEIGHT] + stride.step(chain.random());
        double shift = (weight(now) - weight(next)) * (now[HIGH] - now[LOW]);
        next[LOW] = now[LOW] + shift;
        next[HIGH] = now[HIGH] + shift;
        offer(stride, adapting);
    }

    private void offer(Stride stride, boolean adapting) {
        if (next[LOW] > next[HIGH]) {
            stride.accept(chain, Double.NEGATIVE_INFINITY, adapting);
        } else if (summed ? acceptSummed(stride, adapting) : acceptHeld(stride, adapting)) {
            System.arraycopy(next, 0, now, 0, now.length);
        }
    }

    private boolean acceptSummed(Stride stride, boolean adapting) {
        for (int side = LOW; side <= HIGH; side++) {
            if (next[side] == now[side]) {
                System.arraycopy(likelihoods[side], 0, proposals[side], 0, size);
            } else {
                tabulate(next, side, proposals);
            }
        }
        double proposed = summedOut(next, proposals);
        if (!stride.accept(chain, proposed - density, adapting)) {
            return false;
        }
        density = proposed;
        for (int side = LOW; side <= HIGH; side++) {
            System.arraycopy(proposals[side], 0, likelihoods[side], 0, size);
        }
        return true;
    }

    private boolean acceptHeld(Stride stride, boolean adapting) {
        double[] position = place(next, target.propose());
        int highs = 0;
        for (int k = 0; k < size; k++) {
            highs += (int) position[k];
        }
        double indicators = Mixture.logProbability(highs, size - highs, weight(next))
                - Mixture.logProbability(highs, size - highs, weight(now));
        if (!stride.accept(chain, target.logRatio() + indicators, adapting)) {
            return false;
        }
        target.keep();
        return true;
    }

    /** Finds every group's log likelihood on one side, in one pass. */
    private boolean tabulate(double[] values, int side, double[][] into) {
        double[] position = place(values, target.propose());
        Arrays.fill(position, 0, size, side);
        return target.byLevel(position, mixture.effect(), into[side]);
    }

    private double summedOut(double[] values, double[][] sides) {
        double sum = 0;
        for (int k = LOW; k <= WEIGHT; k++) {
            sum += parameters[k].logPrior(values[k]);
        }
        double logLow = Math.log1p(-weight(values));
        double logHigh = Math.log(weight(values));
        for (int k = 0; k < size; k++) {
            double low = sides[LOW][k] + logLow;
            double high = sides[HIGH][k] + logHigh;
            sum += Math.max(low, high) + Math.log(1 + Math.exp(-Math.abs(low - high)));
        }
        return sum;
    }

    private void drawIndicators() {
        double[] position = place(now, target.current());
        for (int k = 0; k < size; k++) {
            double high = Link.LOGIT.inverse(now[WEIGHT] + likelihoods[HIGH][k] - likelihoods[LOW][k]);
            position[k] = chain.random().nextDouble() < high ? HIGH : LOW;
        }
    }

    /** Proposes from the prior; a proposal that changes nothing costs nothing. */
    private void flipIndicators() {
        RandomGenerator random = chain.random();
        int first = random.nextInt(size);
        for (int step = 0; step < Math.min(size, MOST_FLIPS); step++) {
            int k = (first + step) % size;
            int side = random.nextDouble() < weight(now) ? HIGH : LOW;
            if (side != target.current()[k]) {
                target.propose()[k] = side;
                if (chain.accept(target.logRatio())) {
                    target.keep();
                }
            }
        }
    }

    private double[] place(double[] values, double[] position) {
        for (int k = LOW; k <= WEIGHT; k++) {
            if (at[k] >= 0) {
                position[at[k]] = values[k];
            }
        }
        return position;
    }

    private static double weight(double[] values) {
        return Link.LOGIT.inverse(values[WEIGHT]);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        for (Stride stride : strides) {
            stride.save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        for (Stride stride : strides) {
            stride.restore(in);
        }
    }
}
