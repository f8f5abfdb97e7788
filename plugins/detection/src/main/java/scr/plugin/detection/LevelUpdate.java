package scr.plugin.detection;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Update;
import scr.support.sampling.StepSize;

/**
 * Random-walk steps on the coefficients of one factor. Given the lives they are independent, so one evaluation gives
 * the log ratio of a step for each. The intercept, which every level holds, also moves against them all.
 */
final class LevelUpdate implements Update {
    private static final int STEPS = 4;

    /** Steps are bounded, since one probability near 1 would put every level on the slow way of summing. */
    private static final double LONGEST = 3;

    private final Chain chain;
    private final List<Split> surveys;
    private final int[] levels;
    private final List<Parameter> parameters;
    private final Conditional priors;
    private final StepSize[] strides;
    private final double[] position;
    private final double[] proposal;
    private final double[] now;
    private final double[] next;

    /** A survey that reads the coefficients, with the level of each of its sites. */
    record Split(SiteLikelihood likelihood, int[][] levelOfSite) {}

    /** Creates it for the coefficients of some of {@code count} levels, and for the intercept if that list has one. */
    LevelUpdate(
            Chain chain, List<Split> surveys, int count, Map<Integer, Parameter> byLevel, List<Parameter> intercept) {
        this.chain = chain;
        this.surveys = surveys;
        levels = byLevel.keySet().stream().mapToInt(Integer::intValue).toArray();
        parameters =
                Stream.concat(byLevel.values().stream(), intercept.stream()).toList();
        priors = chain.conditional(parameters, chain.factors());
        strides = Stream.generate(() -> new StepSize(1, 1e-3, LONGEST, 0.44))
                .limit(parameters.size())
                .toArray(StepSize[]::new);
        position = new double[parameters.size()];
        proposal = new double[position.length];
        now = new double[count];
        next = new double[count];
    }

    @Override
    public void run(boolean adapting) {
        priors.begin(position);
        evaluate(position, now);
        for (int step = 0; step < STEPS; step++) {
            walk(adapting);
            if (position.length > levels.length) {
                moveIntercept(adapting);
            }
        }
        priors.finish(position);
    }

    private void walk(boolean adapting) {
        System.arraycopy(position, 0, proposal, 0, position.length);
        for (int k = 0; k < levels.length; k++) {
            proposal[k] += strides[k].size() * chain.random().nextDouble(-1, 1);
        }
        evaluate(proposal, next);
        for (int k = 0; k < levels.length; k++) {
            if (strides[k].accept(chain, next[levels[k]] - now[levels[k]] + logPriorRatio(k), adapting)) {
                position[k] = proposal[k];
                now[levels[k]] = next[levels[k]];
            }
        }
    }

    private void moveIntercept(boolean adapting) {
        StepSize stride = strides[levels.length];
        double step = stride.size() * chain.random().nextGaussian();
        double ratio = 0;
        for (int k = 0; k < position.length; k++) {
            proposal[k] = position[k] + (k < levels.length ? -step : step);
            ratio += logPriorRatio(k);
        }
        evaluate(proposal, next);
        for (int level = 0; level < now.length; level++) {
            ratio += next[level] - now[level];
        }
        if (stride.accept(chain, ratio, adapting)) {
            System.arraycopy(proposal, 0, position, 0, position.length);
            System.arraycopy(next, 0, now, 0, now.length);
        }
    }

    private double logPriorRatio(int k) {
        return parameters.get(k).logPrior(proposal[k]) - parameters.get(k).logPrior(position[k]);
    }

    private void evaluate(double[] at, double[] byLevel) {
        priors.at(at);
        Arrays.fill(byLevel, 0);
        for (Split survey : surveys) {
            survey.likelihood().addByLevel(survey.levelOfSite(), true, byLevel);
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        for (StepSize stride : strides) {
            stride.save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        for (StepSize stride : strides) {
            stride.restore(in);
        }
    }
}
