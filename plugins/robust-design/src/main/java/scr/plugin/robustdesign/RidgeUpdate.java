package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scr.api.model.Factor;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Update;
import scr.support.sampling.StepSize;

/**
 * Updates the detection parameters of a first-capture model in the coordinates of a
 * {@link LogHazardReparameterisation}.
 *
 * <p>The {@link Conditioning} factor costs many times more than the rest. Several steps are therefore taken with a
 * {@link Quadratic} in its place, and then accepted or rejected together by that surrogate's error, which leaves the
 * exact posterior invariant (Liu's surrogate transitions).
 */
final class RidgeUpdate implements Update {
    private static final int LANDMARKS_PER_PARAMETER = 6;
    private static final int REMEMBERED = 400;

    /** Before this sweep of warm-up the chain is too far off for a surrogate to be worth fitting. */
    private static final int FIRST_STAND_IN = 30;

    /**
     * Towards a fresh draw from the {@link LaplaceApproximation} normal; a walk in the chart; a walk in the parameters.
     */
    private enum Move {
        LEAP,
        WALK,
        PLAIN
    }

    private final Chain chain;
    private final RandomGenerator random;
    private final int size;
    private final Conditional rest;
    private final Conditional prior;
    private final @Nullable Conditional conditioning;
    private final LogHazardReparameterisation chart;
    private final Quadratic surrogate;
    private final LaplaceApproximation laplace;
    private final ToDoubleFunction<double[]> inChart = this::logDensityInChart;
    private final List<double[]> history = new ArrayList<>();

    /** By move. */
    private final StepSize[] strides = {
        new StepSize(0.5, 0.25, 1, 0.3), new StepSize(0.6, 0.25, 3, 0.3), new StepSize(0.5, 0.001, 3, 0.3)
    };

    private final double[] start;
    private final double[] noise;
    private final int reflected;
    private final int[] order;
    private Spot here;
    private Spot there;
    private boolean charted;
    private boolean rests;
    private int sweeps;
    private int nextFit;

    /** A value of the parameters. */
    private static final class Spot {
        final double[] theta;
        final double[] z;
        double density;
        double surrogate;

        /** NaN where the chart does not lead back here; infinite until that has been looked into. */
        double logJacobian;

        Spot(int size) {
            theta = new double[size];
            z = new double[size];
        }
    }

    RidgeUpdate(Chain chain, List<Parameter> parameters, List<CompetingTraps> surveys) {
        this.chain = chain;
        random = chain.random();
        size = parameters.size();
        Map<Boolean, List<Factor>> byConditioning =
                chain.factors().stream().collect(Collectors.partitioningBy(Conditioning.class::isInstance));
        List<Factor> conditions = byConditioning.getOrDefault(true, List.of());
        rest = chain.conditional(parameters, conditions);
        prior = chain.conditional(parameters, chain.factors());
        conditioning = conditions.isEmpty()
                ? null
                : chain.conditional(parameters, byConditioning.getOrDefault(false, List.of()));
        chart = new LogHazardReparameterisation(
                parameters, prior, new ReferenceCaptures(chain, surveys, LANDMARKS_PER_PARAMETER * size));
        surrogate = new Quadratic(size);
        laplace = new LaplaceApproximation(size);
        start = new double[size];
        noise = new double[size];
        reflected = (size + 1) / 3;
        order = new int[reflected + (conditioning == null ? 2 : 2 + size / 2)];
        here = new Spot(size);
        there = new Spot(size);
    }

    @Override
    public void run(boolean adapting) {
        // Once it is tuned a run nearly draws the parameters afresh, and the centres need two sweeps to follow.
        rests = sweeps > FIRST_STAND_IN && !rests;
        if (rests) {
            return;
        }
        double exact = conditioning == null ? 0 : conditioning.begin(start) - prior.begin(start);
        here.density = rest.begin(start);
        if (adapting) {
            adapt();
        }
        if (charted) {
            laplace.recentre(inChart);
        }
        Vectors.copy(start, here.theta);
        survey(here);
        double error = exact - here.surrogate;
        double rate = adapting ? 1 / Math.sqrt(10.0 + sweeps) : 0;
        if (conditioning != null && (!charted || random.nextInt(8) == 0)) {
            // Now and then a single step, in case the surrogate is poor where the chain has got to.
            step(0, rate);
        } else if (charted && sweeps > FIRST_STAND_IN && random.nextInt(10) > 0) {
            overshoot(rate);
        } else {
            for (int left = conditioning == null ? 2 + size / 2 : 2 + size; left > 0; left--) {
                step(0, rate);
            }
        }
        double[] end = here.theta;
        if (conditioning != null && !Arrays.equals(end, start)) {
            double ratio = conditioning(end) - here.surrogate - error;
            boolean early = adapting && sweeps <= FIRST_STAND_IN && ratio > Double.NEGATIVE_INFINITY;
            end = early || chain.accept(ratio) ? end : start;
        }
        rest.finish(end);
    }

    private double conditioning(double[] theta) {
        return Objects.requireNonNull(conditioning).at(theta) - prior.at(theta);
    }

    private void adapt() {
        history.add(start.clone());
        // The earlier draws were made on the way to the posterior.
        while (history.size() > Math.min(REMEMBERED, 1 + sweeps / 2)) {
            history.remove(0);
        }
        if (sweeps++ < nextFit) {
            return;
        }
        nextFit = 4 + 3 * sweeps / 2;
        charted = chart.fit(history);
        if (charted && conditioning != null && sweeps >= FIRST_STAND_IN / 2) {
            surrogate.fit(z -> chart.solve(z, there.theta) ? conditioning(there.theta) : Double.NaN);
        }
        if (charted) {
            laplace.fit(inChart);
        }
    }

    /** Returns the log density, with the surrogate, of a place in the chart; NaN beyond it. */
    private double logDensityInChart(double[] z) {
        return chart.solve(z, there.theta)
                ? surrogate.at(z) - chart.logJacobian(there.theta) + rest.at(there.theta)
                : Double.NaN;
    }

    private void survey(Spot spot) {
        boolean located = charted && chart.locate(spot.theta, spot.z);
        spot.surrogate = located ? surrogate.at(spot.z) : 0;
        spot.logJacobian = located ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    /** Reflects the directions that the centres hold most tightly, and redraws the others. */
    private void overshoot(double rate) {
        // A random order keeps the whole reversible, as the surrogate's correction needs.
        for (int k = 0; k < order.length; k++) {
            int other = random.nextInt(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        for (int rank : order) {
            if (rank >= reflected) {
                step(reflected, rate);
            } else {
                settle(arrive(laplace.reflect(rank, inChart, here.z, random.nextGaussian(), there.z)));
            }
        }
    }

    private void step(int held, double rate) {
        double choice = random.nextDouble();
        Move move = !charted || choice < 0.1 ? Move.PLAIN : choice < 0.25 ? Move.WALK : Move.LEAP;
        double stride = strides[move.ordinal()].size();
        // Far along the ridge, where the plain walk matters, its axes are askew and only short steps succeed.
        double length = move == Move.PLAIN && random.nextBoolean() ? stride / 4 : stride;
        for (int k = 0; k < size; k++) {
            noise[k] = length * random.nextGaussian();
        }
        boolean accepted = settle(
                switch (move) {
                    case LEAP -> arrive(laplace.propose(here.z, Math.sqrt(1 - stride * stride), noise, held, there.z));
                    case WALK -> proposeWalk();
                    case PLAIN -> proposePlain();
                });
        strides[move.ordinal()].learn(accepted ? 1 : 0, rate);
    }

    /** Accepts or rejects the proposal, given log q(back) - log q(forth). NaN stands for no proposal. */
    private boolean settle(double ratio) {
        if (Double.isNaN(ratio)) {
            return false;
        }
        there.density = rest.at(there.theta);
        boolean accepted = chain.accept(ratio + there.density + there.surrogate - here.density - here.surrogate);
        if (accepted) {
            Spot left = here;
            here = there;
            there = left;
        }
        return accepted;
    }

    private double proposePlain() {
        for (int k = 0; k < size; k++) {
            there.theta[k] = here.theta[k] + Vectors.dot(chart.axes()[k], noise);
        }
        survey(there);
        return 0;
    }

    private double proposeWalk() {
        Vectors.copy(here.z, there.z);
        Vectors.add(1, noise, there.z);
        return arrive(0);
    }

    /**
     * Finds the parameters of a step in the chart. Returns its log q(back) - log q(forth) with the Jacobians added, or
     * NaN if the chart does not cover both ends.
     */
    private double arrive(double ratio) {
        if (here.logJacobian == Double.POSITIVE_INFINITY) {
            here.logJacobian = leadsBack() ? chart.logJacobian(here.theta) : Double.NaN;
        }
        if (Double.isNaN(here.logJacobian) || !chart.solve(there.z, there.theta)) {
            return Double.NaN;
        }
        there.logJacobian = chart.logJacobian(there.theta);
        there.surrogate = surrogate.at(there.z);
        return ratio + here.logJacobian - there.logJacobian;
    }

    private boolean leadsBack() {
        boolean same = chart.solve(here.z, there.theta);
        for (int k = 0; k < size; k++) {
            same &= Math.abs(there.theta[k] - here.theta[k])
                    < 1e-4 * Math.sqrt(Vectors.dot(chart.axes()[k], chart.axes()[k]));
        }
        return same;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(sweeps);
        out.writeInt(nextFit);
        out.writeBoolean(charted);
        out.writeBoolean(rests);
        out.writeInt(history.size());
        Vectors.save(out, history.toArray(new double[0][]));
        for (StepSize stride : strides) {
            stride.save(out);
        }
        surrogate.save(out);
        laplace.save(out);
        if (sweeps > 0) {
            chart.save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sweeps = in.readInt();
        nextFit = in.readInt();
        charted = in.readBoolean();
        rests = in.readBoolean();
        double[][] draws = new double[in.readInt()][size];
        Vectors.restore(in, draws);
        history.clear();
        Collections.addAll(history, draws);
        for (StepSize stride : strides) {
            stride.restore(in);
        }
        surrogate.restore(in);
        laplace.restore(in);
        if (sweeps > 0) {
            chart.restore(in);
        }
    }
}
