package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;

/**
 * Runs the blocks of parameters, and lets a dear one that mixes far better than the slowest sit out some sweeps.
 *
 * <p>Warm-up measures each block's autocorrelation time by batch means. No clock is read, so the seed fixes the turns.
 */
final class Turns implements Update {
    private static final int BATCH = 32;
    private static final int FEWEST_BATCHES = 8;
    private static final int LONGEST_PERIOD = 8;

    private final BlockUpdate[] blocks;
    private final Parameter[] parameters;
    private final int[] blockOf;
    private final int[] periods;
    /** For each parameter: the batch's sum; then the sums of its values, their squares and the squared batch means. */
    private final double[][] sums;

    private long sweeps;
    private int batches;
    private int window = FEWEST_BATCHES;

    Turns(Chain chain, List<List<Parameter>> groups) {
        blocks = groups.stream().map(group -> new BlockUpdate(chain, group)).toArray(BlockUpdate[]::new);
        parameters = groups.stream().flatMap(List::stream).toArray(Parameter[]::new);
        blockOf = IntStream.range(0, blocks.length)
                .flatMap(b -> groups.get(b).stream().mapToInt(parameter -> b))
                .toArray();
        periods = Stream.of(blocks).mapToInt(BlockUpdate::firstPeriod).toArray();
        sums = new double[parameters.length][4];
    }

    @Override
    public void run(boolean adapting) {
        for (int b = 0; b < blocks.length; b++) {
            if (sweeps % periods[b] == 0) {
                blocks[b].run(adapting);
            }
        }
        sweeps++;
        if (adapting) {
            observe();
        }
    }

    private void observe() {
        boolean endsBatch = sweeps % BATCH == 0;
        for (int k = 0; k < parameters.length; k++) {
            double value = parameters[k].linked();
            sums[k][0] += value / BATCH;
            sums[k][1] += value;
            sums[k][2] += value * value;
            if (endsBatch) {
                sums[k][3] += sums[k][0] * sums[k][0];
                sums[k][0] = 0;
            }
        }
        if (endsBatch && ++batches == window) {
            // The first window holds the approach to the posterior, which says nothing about mixing in it.
            if (window > FEWEST_BATCHES) {
                reschedule();
            }
            Stream.of(sums).forEach(each -> Arrays.fill(each, 0));
            batches = 0;
            window += window / 2;
        }
    }

    private void reschedule() {
        double[] times = new double[blocks.length];
        for (int k = 0; k < parameters.length; k++) {
            double mean = sums[k][1] / (batches * BATCH);
            double variance = sums[k][2] / (batches * BATCH) - mean * mean;
            double ofBatches = sums[k][3] / batches - mean * mean;
            // For an AR(1) chain the share r of variance between batches gives about this time.
            double share = variance > 0 ? Math.max(0, Math.min(0.9, ofBatches / variance)) : 0.9;
            times[blockOf[k]] = Math.max(times[blockOf[k]], BATCH * share / Math.sqrt(1 - share));
        }
        double slowest = Arrays.stream(times).max().orElse(0);
        for (int b = 0; b < blocks.length; b++) {
            if (!blocks[b].isCheap()) {
                // Aim at half the slowest time: the slow parameters may lean on this block too.
                double period = periods[b] * slowest / (2 * Math.max(times[b], periods[b]));
                periods[b] = (int) Math.max(1, Math.min(Math.min(LONGEST_PERIOD, 3 * periods[b]), period));
            }
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(sweeps);
        out.writeInt(batches);
        out.writeInt(window);
        for (int b = 0; b < blocks.length; b++) {
            out.writeInt(periods[b]);
            blocks[b].save(out);
        }
        for (double[] each : sums) {
            for (double sum : each) {
                out.writeDouble(sum);
            }
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sweeps = in.readLong();
        batches = in.readInt();
        window = in.readInt();
        for (int b = 0; b < blocks.length; b++) {
            periods[b] = in.readInt();
            blocks[b].restore(in);
        }
        for (double[] each : sums) {
            for (int k = 0; k < each.length; k++) {
                each[k] = in.readDouble();
            }
        }
    }
}
