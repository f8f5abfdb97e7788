package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import scr.support.sampling.AutocorrelationTime;

/**
 * Shares out rounds of updates among the seen animals, by how slowly and widely each one's path of centres moved in
 * warm-up.
 *
 * <p>A few paths have two modes, and slow the mixing of the detection parameters more than all the others do.
 */
final class UpdateAllocation {
    private static final int BATCH = 16;
    private static final double USUAL = 0.8;
    private static final double FEWEST = 0.4;
    private static final double MOST = 8;

    // For each animal and axis. Means and variances are running ones, in which early sweeps fade.
    private static final int MEAN = 0;
    private static final int VARIANCE = 1;
    private static final int BATCH_MEAN = 2;
    private static final int BATCH_VARIANCE = 3;
    private static final int AXIS = 4;

    private final double[][] moments;
    private final double[] shares;
    private int sweeps;

    UpdateAllocation(int seen) {
        moments = new double[seen][2 * AXIS];
        shares = new double[seen];
        Arrays.fill(shares, 1);
    }

    /** Returns the mean number of rounds that an animal gets in a sweep. */
    double of(int slot) {
        return shares[slot];
    }

    /** Takes in the middle of an animal's path, once in each sweep of warm-up. */
    void observe(int slot, double x, double y) {
        observe(moments[slot], 0, x);
        observe(moments[slot], AXIS, y);
    }

    private void observe(double[] own, int at, double value) {
        double weight = 2.0 / (sweeps + 2);
        double residual = value - own[at + MEAN];
        own[at + MEAN] += weight * residual;
        own[at + VARIANCE] += weight * ((1 - weight) * residual * residual - own[at + VARIANCE]);
        own[at + BATCH_MEAN] += value / BATCH;
    }

    /** Ends a sweep of warm-up. */
    void learn() {
        if (++sweeps % BATCH != 0) {
            return;
        }
        double weight = 2.0 * BATCH / (sweeps + BATCH);
        for (int slot = 0; slot < shares.length; slot++) {
            double[] own = moments[slot];
            for (int at = 0; at < own.length; at += AXIS) {
                double residual = own[at + BATCH_MEAN] - own[at + MEAN];
                own[at + BATCH_VARIANCE] += weight * (residual * residual - own[at + BATCH_VARIANCE]);
                own[at + BATCH_MEAN] = 0;
            }
            shares[slot] = Math.max(need(own, 0), need(own, AXIS));
        }
        double mean = Arrays.stream(shares).average().orElse(1);
        Arrays.setAll(shares, slot -> mean > 0 ? Math.max(FEWEST, Math.min(MOST, USUAL * shares[slot] / mean)) : 1);
    }

    private static double need(double[] own, int at) {
        double time = AutocorrelationTime.fromBatchMeans(BATCH, own[at + BATCH_VARIANCE], own[at + VARIANCE]);
        return Math.max(1, time) * Math.sqrt(own[at + VARIANCE]);
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(sweeps);
        Vectors.save(out, moments);
        Vectors.save(out, shares);
    }

    void restore(DataInput in) throws IOException {
        sweeps = in.readInt();
        Vectors.restore(in, moments);
        Vectors.restore(in, shares);
    }
}
