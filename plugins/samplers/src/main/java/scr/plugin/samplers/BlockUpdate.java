package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Update;
import scr.support.sampling.FiniteDifferences;
import scr.support.sampling.NewtonStep;
import scr.support.sampling.NormalApproximation;
import scr.support.sampling.StepSize;

/**
 * Updates a block of parameters whose conditional density is close to normal.
 *
 * <p>In coordinates z whitened by the curvature, with gradient g, it proposes z + (1 - a) g + sqrt(1 - a^2) e. For a
 * normal density that is always accepted: a = 0 is a Gibbs draw, a near 1 a Langevin step, and a below 0 overshoots the
 * mean (Adler 1981), which nearly halves the autocorrelation of a parameter tied to many lives. Warm-up lowers a as far
 * as acceptance allows. A cheap block takes a {@link ModeReflection} instead, if those are seldom refused. A random
 * walk covers the tails, where the normal is a poor guide.
 */
final class BlockUpdate implements Update {
    static final int LARGEST = 24;

    private static final double LONGEST = 1.8;

    /** The least precision, in the parameters' own units: no step is much longer than one unit. */
    private static final double FLATTEST = 0.5;

    /**
     * In SDs. Rounding to single precision adds up over a large study's animals, and would swamp shorter differences.
     */
    private static final double FIRST_DIFFERENCE = 0.15;

    private static final double SECOND_DIFFERENCE = 0.5;

    /** A reflection that is refused less often than this is better than any step along the gradient. */
    private static final double RELIABLE = 0.3;

    private final Chain chain;
    private final RandomGenerator random;
    private final Conditional target;
    private final ToDoubleFunction<double[]> logDensity;

    /** The curvature given the lives, which a step must respect. The spread of past draws would be too wide. */
    private final NormalApproximation curvature;

    private final FiniteDifferences differences;
    private final NewtonStep gradient;
    private final ModeReflection reflection;
    private final boolean cheap;
    private final int size;
    private final double[] position;
    private final double[] proposal;
    private final double[] step;
    private double density;
    private long sweeps;
    private long nextMeasurement;
    private int measurements;
    private int tunings;
    /** 1 - a. */
    private final StepSize pull = new StepSize(0.5, 0.01, LONGEST, 0.6);

    private final StepSize stride;

    /** The share of full steps refused in warm-up. The further from normal the density, the more the others help. */
    private double refused = 0.4;

    private double reflectionsRefused = 0.4;

    BlockUpdate(Chain chain, List<Parameter> parameters) {
        this.chain = chain;
        random = chain.random();
        target = chain.conditional(parameters, List.of());
        logDensity = target::at;
        curvature = new NormalApproximation(
                parameters.stream().mapToDouble(Parameter::unit).toArray(), 25, FLATTEST);
        cheap = target.isCheap();
        size = parameters.size();
        position = new double[size];
        proposal = new double[size];
        step = new double[size];
        differences = new FiniteDifferences(size);
        gradient = new NewtonStep(curvature, FIRST_DIFFERENCE);
        reflection = new ModeReflection(logDensity, curvature, gradient);
        stride = new StepSize(2.4 / Math.sqrt(size), 0, 10, 0.3);
    }

    /**
     * Returns the time of a run beside that of updating every life. That takes about three passes over them, or nine
     * with unmarked records.
     */
    double cost() {
        return cheap ? 0 : (2 * size + 1) / (WholeLives.hasUnmarkedRecords(chain) ? 9.0 : 3.0);
    }

    @Override
    public void run(boolean adapting) {
        // A cheap block that is far from normal makes up for its refusals by going again.
        int runs =
                cheap && reflectionsRefused >= RELIABLE ? (int) Math.min(1.5 + 6 * reflectionsRefused, 16.0 / size) : 1;
        for (int k = 0; k < Math.max(1, runs); k++) {
            runOnce(adapting);
        }
    }

    private void runOnce(boolean adapting) {
        sweeps++;
        density = target.begin(position);
        if (adapting && sweeps > nextMeasurement) {
            measureCurvature();
            nextMeasurement = sweeps + 1 + size / 2 + sweeps / 15;
        }
        double rate = adapting ? 1 / Math.sqrt(++tunings + 3.0) : 0;
        if (adapting) {
            reflection.learn(position);
        }
        boolean reflects = cheap && reflectionsRefused < RELIABLE;
        double caution = Math.min(0.15, 0.03 + 0.4 * (reflects ? reflectionsRefused : refused));
        // Far from the posterior, as at the start, only the random walk gets anywhere.
        int walks =
                pull.size() < 0.3 ? (cheap ? 2 * size : size) : random.nextDouble() < (cheap ? 2 : 1) * caution ? 1 : 0;
        for (int k = 0; k < walks; k++) {
            stride.learn(walk() ? 1 : 0, rate);
        }
        // Warm-up keeps trying the kind of step that is out of favour.
        if (cheap && reflects != (adapting && sweeps % 4 == 0) && random.nextDouble() >= caution) {
            reflectionsRefused += rate / 4 * ((reflect() ? 0 : 1) - reflectionsRefused);
        } else {
            followGradient(rate, caution);
        }
        target.finish(position);
    }

    /** Takes a measurement into the running mean, unless a bound was in the way. Early ones fade quickly. */
    private void measureCurvature() {
        if (differences.measure(logDensity, position, density, k -> SECOND_DIFFERENCE * curvature.width(k))) {
            curvature.update(differences, Math.min(1, 4.0 / (++measurements + 2)));
        }
    }

    private void followGradient(double rate, double caution) {
        for (int k = cheap && pull.size() < 1 ? 2 : 1; k > 0; k--) {
            // In a long flat tail a full overshoot is nearly always refused, so some steps are gentler.
            if (random.nextDouble() < caution) {
                relax(pull.size() * (0.1 + 0.4 * random.nextDouble()));
                continue;
            }
            boolean accepted = relax(pull.size());
            refused += rate / 4 * ((accepted ? 0 : 1) - refused);
            pull.learn(accepted ? 1 : 0, rate);
        }
    }

    private boolean reflect() {
        double ratio = reflection.propose(position, proposal, random);
        double next = target.at(proposal);
        return settle(next, next - density + ratio);
    }

    private boolean walk() {
        for (int k = 0; k < size; k++) {
            step[k] = stride.size() * random.nextGaussian();
        }
        curvature.move(position, step, proposal);
        double next = target.at(proposal);
        return settle(next, next - density);
    }

    private boolean relax(double force) {
        double variance = force * (2 - force);
        gradient.probe(logDensity, position);
        double[] slopes = gradient.from(density);
        double ratio = 0;
        for (int k = 0; k < size; k++) {
            double noise = random.nextGaussian();
            step[k] = force * slopes[k] + Math.sqrt(variance) * noise;
            ratio += noise * noise / 2;
        }
        curvature.move(position, step, proposal);
        gradient.probe(logDensity, proposal);
        double next = target.at(proposal);
        if (next == Double.NEGATIVE_INFINITY) {
            return false;
        }
        slopes = gradient.from(next);
        for (int k = 0; k < size; k++) {
            double back = step[k] + force * slopes[k];
            ratio -= back * back / (2 * variance);
        }
        return settle(next, next - density + ratio);
    }

    private boolean settle(double next, double logRatio) {
        boolean accepted = chain.accept(logRatio);
        if (accepted) {
            density = next;
            System.arraycopy(proposal, 0, position, 0, size);
        }
        return accepted;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(sweeps);
        out.writeLong(nextMeasurement);
        out.writeInt(tunings);
        out.writeInt(measurements);
        pull.save(out);
        stride.save(out);
        out.writeDouble(refused);
        out.writeDouble(reflectionsRefused);
        reflection.save(out);
        curvature.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sweeps = in.readLong();
        nextMeasurement = in.readLong();
        tunings = in.readInt();
        measurements = in.readInt();
        pull.restore(in);
        stride.restore(in);
        refused = in.readDouble();
        reflectionsRefused = in.readDouble();
        reflection.restore(in);
        curvature.restore(in);
    }
}
