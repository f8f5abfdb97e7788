package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;

/**
 * Runs the blocks of parameters, and runs an expensive one only every few sweeps when the lives mix more slowly than it
 * does.
 *
 * <p>Say a block costs c sweeps of the lives, needs R runs for an effective draw, and runs every p-th sweep. Its
 * autocorrelation time is about L + p R, with L from the lives, and the other parameters' is T. Warm-up measures these
 * and minimises (1 + c / p) sqrt((L + p R)^2 + T^2). No clock is read, so the seed fixes the schedule.
 */
final class BlockScheduler implements Update {

    private static final int LONGEST_PERIOD = 12;

    /** The largest of many rough times is too large. */
    private static final double DISCOUNT = 0.7;

    private final BlockUpdate[] blocks;

    /** By block, and last for the parameters that other samplers update. */
    private final MixingEstimate[][] traces;

    private final int[] periods;
    private long sweeps;
    private long windowEnd = MixingEstimate.FIRST_WINDOW;

    BlockScheduler(Chain chain, List<List<Parameter>> groups) {
        blocks = groups.stream().map(group -> new BlockUpdate(chain, group)).toArray(BlockUpdate[]::new);
        Set<Parameter> own = groups.stream().flatMap(List::stream).collect(Collectors.toSet());

        traces = Stream.concat(groups.stream().map(MixingEstimate::of), Stream.of(MixingEstimate.ofOthers(chain, own)))
                .map(block -> block.toArray(MixingEstimate[]::new))
                .toArray(MixingEstimate[][]::new);
        // Until then a large, expensive block gets about as much time as the lives do.
        periods = Stream.of(blocks)
                .mapToInt(block -> 1 + (int) (block.cost() / 2.5))
                .toArray();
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
        for (MixingEstimate[] block : traces) {
            for (MixingEstimate trace : block) {
                trace.observe();
            }
        }
        if (sweeps == windowEnd) {
            if (sweeps > MixingEstimate.FIRST_WINDOW) {
                reschedule();
            }
            Stream.of(traces).flatMap(Stream::of).forEach(MixingEstimate::clear);
            windowEnd = MixingEstimate.nextEnd(sweeps);
        }
    }

    private void reschedule() {
        double[] times = Stream.of(traces)
                .mapToDouble(block ->
                        Stream.of(block).mapToDouble(MixingEstimate::time).max().orElse(0))
                .toArray();
        for (int b = 0; b < blocks.length; b++) {
            double runs = 0;
            for (MixingEstimate trace : traces[b]) {
                runs = Math.max(runs, trace.runsPerDraw(periods[b]));
            }
            double others = 0;
            for (int other = 0; other < times.length; other++) {
                others = Math.max(others, other == b ? 0 : times[other]);
            }
            periods[b] =
                    bestPeriod(blocks[b].cost(), runs, Math.max(0, times[b] - periods[b] * runs), DISCOUNT * others);
        }
    }

    /** Returns the p with the cheapest effective draw, given c, R, L and T. */
    static int bestPeriod(double cost, double runs, double lag, double others) {
        IntToDoubleFunction timePerDraw = p -> (1 + cost / p) * Math.hypot(lag + p * runs, others);
        int period = 1;
        while (period < LONGEST_PERIOD && timePerDraw.applyAsDouble(period + 1) < timePerDraw.applyAsDouble(period)) {
            period++;
        }
        return period;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(sweeps);
        out.writeLong(windowEnd);
        for (int b = 0; b < blocks.length; b++) {
            out.writeInt(periods[b]);
            blocks[b].save(out);
        }
        for (MixingEstimate[] block : traces) {
            for (MixingEstimate trace : block) {
                trace.save(out);
            }
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sweeps = in.readLong();
        windowEnd = in.readLong();
        for (int b = 0; b < blocks.length; b++) {
            periods[b] = in.readInt();
            blocks[b].restore(in);
        }
        for (MixingEstimate[] block : traces) {
            for (MixingEstimate trace : block) {
                trace.restore(in);
            }
        }
    }
}
