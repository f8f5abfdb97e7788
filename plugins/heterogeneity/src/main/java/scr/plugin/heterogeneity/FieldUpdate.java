package scr.plugin.heterogeneity;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import scr.api.model.Effect;
import scr.api.model.Kernels;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;
import scr.support.sampling.StepSize;

/** One sweep over a normal field: its effects, its trade with the intercept, and its sd and decay. */
final class FieldUpdate implements Update {
    /** Decays are multiples of this on the log scale, so that a step along the lattice and back is exact. */
    private static final double GRAIN = 0x1p-32;

    /**
     * With n effects whose factorisation is expensive, the lattice of decays is shifted once in n / this many sweeps.
     */
    private static final int SHIFT_DIVISOR = 8;

    private static final int CENTRED_STEPS = 4;
    private static final int RESHAPES = 3;

    private final Chain chain;
    private final NormalField field;
    private final TermConditional target;
    private final DiagonalCurvature curvature;
    private final EffectMoves effects;
    private final int sdAt;
    private final int decayAt;
    private final int[] interceptsAt;
    private final StepSize sdStride = BactrianSteps.size();
    private final StepSize decayStride = BactrianSteps.size();
    private final StepSize ridgeStride = BactrianSteps.size();
    private final double[] z;
    private final double[] v;
    private WhitenedEffects frame;
    private WhitenedEffects trial;

    FieldUpdate(Chain chain, NormalField field) {
        this.chain = chain;
        this.field = field;
        List<Parameter> intercepts = intercepts(field);
        List<Parameter> others = new ArrayList<>(intercepts);
        Stream.of(field.sd(), field.decay()).filter(Objects::nonNull).forEach(others::add);
        target = new TermConditional(chain, field, others);
        sdAt = target.indexOf(field.sd());
        decayAt = target.indexOf(field.decay());
        interceptsAt = intercepts.stream().mapToInt(target::indexOf).toArray();
        curvature = new DiagonalCurvature(field.size(), field.effect() == null ? 0 : 1);
        Information.Source source = new Information.Source(field, curvature);
        frame = new WhitenedEffects(field, curvature, source);
        trial = new WhitenedEffects(field, curvature, source);
        effects = new EffectMoves(chain, field, target);
        z = new double[field.size()];
        v = new double[field.size()];
    }

    /** Returns the intercept, or the levels of {@code 0 + factor}: the coefficients that have the rate's own link. */
    private static List<Parameter> intercepts(NormalField field) {
        Link link = field.host().rate().link();
        List<Parameter> found = field.host().predictor().inputs().stream()
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .filter(parameter -> !parameter.isLatent() && parameter.link() == link)
                .distinct()
                .toList();
        boolean apply = field.effect() != null && link != Link.IDENTITY;
        return apply && found.stream().noneMatch(Parameter::isFixed) ? found : List.of();
    }

    @Override
    public void run(boolean adapting) {
        if (field.logSd() == Double.NEGATIVE_INFINITY) {
            return;
        }
        double logSd = field.logSd();
        double logDecay = field.logDecay();
        target.begin();
        Effect effect = field.effect();
        if (adapting && effect != null) {
            curvature.learn(target, effect, intercept(), chain.random());
        }
        frame.set(logSd, logDecay);
        effects.run(frame, adapting);
        frame.standardise(target.current(), z);
        if (interceptsAt.length > 0) {
            trade();
        }
        Parameter sd = field.sd();
        if (sd != null && sdAt >= 0) {
            rescale(sd);
        }
        if (sdAt >= 0 || decayAt >= 0) {
            curvature.measureSlopes(target, effect, intercept());
            frame.findMode();
            for (int step = 0; step < RESHAPES; step++) {
                reshape(step, adapting);
            }
        }
        target.finish();
    }

    private double intercept() {
        return interceptsAt.length == 0 ? 0 : target.current()[interceptsAt[0]];
    }

    /** Moves sd, decay, or both along the ridge that dense data leave: they fix sd^2 x decay better than either. */
    private void reshape(int step, boolean adapting) {
        if (decayAt < 0 || (sdAt >= 0 && step == 0)) {
            reshape(BactrianSteps.draw(sdStride, chain.random()), frame.logDecay(), sdStride, adapting);
        } else if (sdAt < 0 || step == 1) {
            reshape(0, nextDecay(decayStride), decayStride, adapting);
        } else {
            double next = nextDecay(ridgeStride);
            reshape((frame.logDecay() - next) / 2, next, ridgeStride, adapting);
        }
    }

    /** Adds to the intercept what it takes from every effect; the amount is drawn from the effects' own prior. */
    private void trade() {
        Arrays.fill(v, Math.exp(-frame.logSd()));
        frame.root().solve(v);
        Kernels kernels = field.kernels();
        double precision = kernels.dot(v, 0, v, 0, v.length);
        double mean = kernels.dot(v, 0, z, 0, v.length) / precision;
        double amount = mean + chain.random().nextGaussian() / Math.sqrt(precision);
        double[] position = target.propose();
        for (int k = 0; k < z.length; k++) {
            position[k] -= amount;
        }
        for (int at : interceptsAt) {
            position[at] += amount;
        }
        if (chain.accept(target.logRatio())) {
            target.keep();
            kernels.add(-amount, v, 0, z, 0, z.length);
        }
    }

    /** Moves sd with the effects held, which leaves the likelihood alone. */
    private void rescale(Parameter sd) {
        double start = frame.logSd();
        double prior = frame.logPrior(z);
        int n = z.length;
        double now = 0;
        double density = sd.logPrior(start) + prior;
        for (int step = 0; step < CENTRED_STEPS; step++) {
            double next = now + 1.7 / Math.sqrt(n) * chain.random().nextGaussian();
            double nextDensity = sd.logPrior(start + next) + prior * Math.exp(-2 * next) - n * next;
            if (chain.accept(nextDensity - density)) {
                now = next;
                density = nextDensity;
            }
        }
        double shrink = Math.exp(-now);
        for (int k = 0; k < n; k++) {
            z[k] *= shrink;
        }
        target.current()[sdAt] = start + now;
        target.refresh();
        frame.set(start + now, frame.logDecay());
    }

    /**
     * Proposes a log decay. Where a factorisation is expensive, most proposals step along a lattice through the current
     * value, whose roots are cached. The few others shift that lattice, so the posterior is still the continuous one.
     */
    private double nextDecay(StepSize stride) {
        RandomGenerator random = chain.random();
        double step;
        if (field.isExpensive() && random.nextInt(RESHAPES * field.size() / SHIFT_DIVISOR) > 0) {
            double spacing = Math.scalb(1.0, Math.getExponent(stride.size() * 0.8));
            step = spacing * (1 + random.nextInt(2)) * (random.nextBoolean() ? 1 : -1);
        } else {
            step = BactrianSteps.draw(stride, random);
        }
        return GRAIN * Math.rint((frame.logDecay() + step) / GRAIN);
    }

    /** Moves sd and decay with the whitened coordinates held, relative to their mode. */
    private void reshape(double sdStep, double logDecay, StepSize stride, boolean adapting) {
        frame.whiten(z, v);
        double start = frame.logPrior(z) + frame.logJacobian();
        // Using the current factor now keeps it in the cache while the proposed one comes in.
        frame.root();
        trial.set(frame.logSd() + sdStep, logDecay);
        trial.findMode();
        field.kernels().add(-1, frame.mode(), 0, v, 0, v.length);
        field.kernels().add(1, trial.mode(), 0, v, 0, v.length);
        trial.colour(v, v);
        double[] position = target.propose();
        trial.effects(v, position);
        if (sdAt >= 0) {
            position[sdAt] = trial.logSd();
        }
        if (decayAt >= 0) {
            position[decayAt] = logDecay;
        }
        double end = trial.logPrior(v) + trial.logJacobian();
        if (stride.accept(chain, target.logRatio() + end - start, adapting)) {
            target.keep();
            System.arraycopy(v, 0, z, 0, z.length);
            WhitenedEffects old = frame;
            frame = trial;
            trial = old;
        }
    }

    private List<StepSize> strides() {
        return Stream.concat(Stream.of(sdStride, decayStride, ridgeStride), effects.strides().stream())
                .toList();
    }

    @Override
    public void save(DataOutput out) throws IOException {
        curvature.save(out);
        for (StepSize stride : strides()) {
            stride.save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        curvature.restore(in);
        for (StepSize stride : strides()) {
            stride.restore(in);
        }
    }
}
