package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleSupplier;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.support.sampling.AutocorrelationTime;

/** How one parameter mixed over a window of warm-up. */
final class MixingEstimate {
    /** The sweeps in a batch. */
    static final int BATCH = 32;

    /** The first window holds the approach to the posterior, which says nothing about mixing in it. */
    static final int FIRST_WINDOW = 5 * BATCH;

    private static final int BATCH_MEAN = 0;
    private static final int VALUES = 1;
    private static final int SQUARES = 2;
    private static final int BATCH_SQUARES = 3;
    private static final int JUMP_SQUARES = 4;
    private static final int SWEEPS = 5;

    private final DoubleSupplier linked;
    private final double[] sums = new double[SWEEPS + 1];
    private double last;

    MixingEstimate(DoubleSupplier linked) {
        this.linked = linked;
    }

    static List<MixingEstimate> of(List<Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> new MixingEstimate(parameter::linked))
                .toList();
    }

    /** Follows a chain's other parameters, but for its latent ones. */
    static List<MixingEstimate> ofOthers(Chain chain, Collection<Parameter> own) {
        return of(chain.parameters().stream()
                .filter(each -> !each.isLatent() && !own.contains(each))
                .toList());
    }

    /** Returns the sweep at which the next window ends, given that at which one has. */
    static long nextEnd(long sweeps) {
        return sweeps > FIRST_WINDOW ? 2 * sweeps : 3 * sweeps;
    }

    /** Takes in the value at the end of a sweep. */
    void observe() {
        double value = linked.getAsDouble();
        sums[BATCH_MEAN] += value / BATCH;
        sums[VALUES] += value;
        sums[SQUARES] += value * value;
        sums[JUMP_SQUARES] += (value - last) * (value - last);
        last = value;
        if (++sums[SWEEPS] % BATCH == 0) {
            sums[BATCH_SQUARES] += sums[BATCH_MEAN] * sums[BATCH_MEAN];
            sums[BATCH_MEAN] = 0;
        }
    }

    void clear() {
        Arrays.fill(sums, 0);
    }

    /** Returns the autocorrelation time in sweeps, by batch means. */
    double time() {
        return AutocorrelationTime.fromBatchMeans(
                BATCH, variance(sums[BATCH_SQUARES] * BATCH), variance(sums[SQUARES]));
    }

    /** Returns the autocorrelation time in runs of its block, were the lives drawn anew between them. */
    double runsPerDraw(int period) {
        double jump = sums[JUMP_SQUARES] * period / sums[SWEEPS];
        return jump > 0 ? Math.max(1, 4 * variance(sums[SQUARES]) / jump - 1) : Double.POSITIVE_INFINITY;
    }

    private double variance(double squares) {
        double mean = sums[VALUES] / sums[SWEEPS];
        return squares / sums[SWEEPS] - mean * mean;
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(last);
        for (double sum : sums) {
            out.writeDouble(sum);
        }
    }

    void restore(DataInput in) throws IOException {
        last = in.readDouble();
        for (int k = 0; k < sums.length; k++) {
            sums[k] = in.readDouble();
        }
    }
}
