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
import scr.support.sampling.StepSize;

/**
 * One sweep over a mixture. Where the likelihood splits by group, low, high and weight move with the indicators summed
 * out, and these are then drawn exactly. Otherwise the indicators are held, and then flipped one at a time.
 */
final class MixtureUpdate implements Update {
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int WEIGHT = 2;
    private static final int RIDGE = 3;
    private static final int ROAMING_STEPS = 64;
    private static final int MOST_FLIPS = 32;

    /**
     * Over so many sweeps of warm-up, the gap between low and high may widen only slowly. Until the lives have settled,
     * a low value near 0 would fill its groups with unseen animals, and hold the chain in a minor mode.
     */
    private static final int ANNEALING = 64;

    private static final double GAP_PER_SWEEP = 0.03;

    private final Chain chain;
    private final Mixture mixture;
    private final TermConditional target;
    private final Parameter[] parameters;
    private final int[] at;
    private final int size;

    /** For low, high and weight alone, and for all three along their ridge. */
    private final List<StepSize> strides =
            Stream.generate(BactrianSteps::size).limit(4).toList();

    private final double[] now = new double[3];
    private final double[] next = new double[3];
    private final double[] start = new double[3];

    /** Each group's log likelihood if it were low and if it were high, now and as proposed. */
    private final double[][] likelihoods;

    private final double[][] proposals;
    private final double[][] startLikelihoods;
    private final GroupLikelihoodInterpolant curves;
    private boolean summed;
    private boolean rough;
    private double density;
    private int tunings;

    MixtureUpdate(Chain chain, Mixture mixture) {
        this.chain = chain;
        this.mixture = mixture;
        parameters = new Parameter[] {mixture.low(), mixture.high(), mixture.weight()};
        target = new TermConditional(chain, mixture, List.of(parameters));
        at = Arrays.stream(parameters).mapToInt(target::indexOf).toArray();
        size = mixture.latents().size();
        likelihoods = new double[2][size];
        proposals = new double[2][size];
        startLikelihoods = new double[2][size];
        curves = new GroupLikelihoodInterpolant(mixture.rate(), size);
    }

    @Override
    public void run(boolean adapting) {
        for (int k = LOW; k <= WEIGHT; k++) {
            now[k] = parameters[k].linked();
        }
        tunings += adapting ? 1 : 0;
        target.begin();
        summed = tabulate(now, LOW, likelihoods) && tabulate(now, HIGH, likelihoods);
        density = summed ? summedOut(now, likelihoods) : 0;
        if (summed) {
            roam(adapting);
            walk(chain.random().nextBoolean() ? LOW : HIGH, adapting);
            walk(WEIGHT, adapting);
            drawIndicators();
        } else {
            for (int which = LOW; which <= WEIGHT; which++) {
                walk(which, adapting);
            }
            flipIndicators();
        }
        target.finish();
    }

    /** Takes many cheap steps on interpolated likelihoods, then accepts or rejects them together on the true ones. */
    private void roam(boolean adapting) {
        if (adapting) {
            curves.follow(now[LOW], now[HIGH], weight(now));
        }
        for (int knot = 0; knot < GroupLikelihoodInterpolant.KNOTS; knot++) {
            // A value that is fixed keeps its true likelihoods, so the knots are tried on the other side.
            int side = at[HIGH] >= 0 ? HIGH : LOW;
            System.arraycopy(now, 0, next, 0, now.length);
            next[side] = curves.knot(knot);
            target.byLevel(allOn(side, next), mixture.effect(), curves.values(knot));
        }
        System.arraycopy(now, 0, start, 0, now.length);
        copy(likelihoods, startLikelihoods);
        double before = density;
        double roughBefore = retabulate(true);
        for (int step = 0; step < ROAMING_STEPS; step++) {
            int which = chain.random().nextInt(RIDGE + 1);
            if (which < RIDGE) {
                walk(which, adapting);
            } else if (at[LOW] >= 0 && at[HIGH] >= 0 && at[WEIGHT] >= 0) {
                followRidge(adapting);
            }
        }
        double roughAfter = density;
        double logRatio = retabulate(false) - before - (roughAfter - roughBefore);
        if (Double.isNaN(logRatio) || !chain.accept(logRatio)) {
            System.arraycopy(start, 0, now, 0, now.length);
            copy(startLikelihoods, likelihoods);
            density = before;
        }
    }

    /** Switches between the true and the interpolated likelihoods, and returns the density under the new ones. */
    private double retabulate(boolean interpolated) {
        rough = interpolated;
        for (int side = LOW; side <= HIGH; side++) {
            if (at[side] >= 0) {
                tabulate(now, side, likelihoods);
            }
        }
        density = summedOut(now, likelihoods);
        return density;
    }

    private void copy(double[][] from, double[][] to) {
        for (int side = LOW; side <= HIGH; side++) {
            System.arraycopy(from[side], 0, to[side], 0, size);
        }
    }

    private void walk(int which, boolean adapting) {
        if (at[which] >= 0) {
            System.arraycopy(now, 0, next, 0, now.length);
            next[which] += BactrianSteps.draw(strides.get(which), chain.random());
            offer(strides.get(which), adapting);
        }
    }

    /** Changes the weight, and shifts both values so that their weighted mean stays. Its Jacobian is 1. */
    private void followRidge(boolean adapting) {
        StepSize stride = strides.get(RIDGE);
        next[WEIGHT] = now[WEIGHT] + BactrianSteps.draw(stride, chain.random());
        double shift = (weight(now) - weight(next)) * (now[HIGH] - now[LOW]);
        next[LOW] = now[LOW] + shift;
        next[HIGH] = now[HIGH] + shift;
        offer(stride, adapting);
    }

    private void offer(StepSize stride, boolean adapting) {
        double gap = next[HIGH] - next[LOW];
        if (adapting && tunings < ANNEALING && gap > Math.max(GAP_PER_SWEEP * tunings, now[HIGH] - now[LOW] + 1e-9)) {
            return;
        }
        if (gap < 0) {
            stride.accept(chain, Double.NEGATIVE_INFINITY, adapting);
        } else if (summed ? acceptSummed(stride, adapting) : acceptHeld(stride, adapting)) {
            System.arraycopy(next, 0, now, 0, now.length);
        }
    }

    private boolean acceptSummed(StepSize stride, boolean adapting) {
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
        copy(proposals, likelihoods);
        return true;
    }

    private boolean acceptHeld(StepSize stride, boolean adapting) {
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
        if (rough) {
            curves.interpolate(values[side], into[side]);
            return true;
        }
        return target.byLevel(allOn(side, values), mixture.effect(), into[side]);
    }

    private double[] allOn(int side, double[] values) {
        double[] position = place(values, target.propose());
        Arrays.fill(position, 0, size, side);
        return position;
    }

    private double summedOut(double[] values, double[][] sides) {
        double sum = 0;
        for (int k = LOW; k <= WEIGHT; k++) {
            sum += parameters[k].logPrior(values[k]);
        }
        double logLow = Math.log1p(-weight(values));
        double logHigh = Math.log(weight(values));
        double product = 1;
        for (int k = 0; k < size; k++) {
            double low = sides[LOW][k] + logLow;
            double high = sides[HIGH][k] + logHigh;
            sum += Math.max(low, high);
            // Factors between 1 and 2, so one log serves hundreds of groups.
            product *= 1 + Math.exp(-Math.abs(low - high));
            if (product > 1e100) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return sum + Math.log(product);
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
        out.writeInt(tunings);
        curves.save(out);
        for (StepSize stride : strides) {
            stride.save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        tunings = in.readInt();
        curves.restore(in);
        for (StepSize stride : strides) {
            stride.restore(in);
        }
    }
}
