package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;

/**
 * How many times in a sweep to run an extra update, which is there only to help some parameters mix. Warm-up scales the
 * rate until their autocorrelation time is a little under that of the slowest other parameter. No clock is read, so the
 * seed fixes the schedule.
 */
final class UpdateRate {
    /** The first window holds the approach to the posterior, which says nothing about mixing in it. */
    private static final int FIRST_WINDOW = 5 * MixingEstimate.BATCH;

    /** The share of the others' time to aim at: the largest of many rough times is too large. */
    private static final double SHARE = 0.6;

    private static final double GREATEST_CHANGE = 4;

    private final List<MixingEstimate> helped;
    private final List<MixingEstimate> others;
    private final double least;
    private final double most;
    private double rate;
    private double owed;
    private long sweeps;
    private long windowEnd = FIRST_WINDOW;

    /** Starts at the rate {@code first}, which stays from {@code least} to {@code most}. */
    UpdateRate(Chain chain, List<Parameter> helped, double first, double least, double most) {
        this.helped = helped.stream().map(MixingEstimate::new).toList();
        others = chain.parameters().stream()
                .filter(parameter -> !parameter.isLatent() && !helped.contains(parameter))
                .map(MixingEstimate::new)
                .toList();
        rate = first;
        this.least = least;
        this.most = most;
    }

    /** Returns how many times to run in this sweep. Call it once in each. */
    int next(boolean adapting) {
        if (adapting) {
            observe();
        }
        owed += rate;
        int runs = (int) owed;
        owed -= runs;
        return runs;
    }

    private void observe() {
        helped.forEach(MixingEstimate::observe);
        others.forEach(MixingEstimate::observe);
        if (++sweeps == windowEnd) {
            double change = slowest(helped) / (SHARE * slowest(others));
            if (sweeps > FIRST_WINDOW && change > 0) {
                rate *= Math.max(1 / GREATEST_CHANGE, Math.min(GREATEST_CHANGE, change));
                rate = Math.max(least, Math.min(most, rate));
            }
            helped.forEach(MixingEstimate::clear);
            others.forEach(MixingEstimate::clear);
            windowEnd += sweeps > FIRST_WINDOW ? sweeps : 2 * sweeps;
        }
    }

    private static double slowest(List<MixingEstimate> traces) {
        return traces.stream().mapToDouble(MixingEstimate::time).max().orElse(Double.NaN);
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(rate);
        out.writeDouble(owed);
        out.writeLong(sweeps);
        out.writeLong(windowEnd);
        for (MixingEstimate trace : traces()) {
            trace.save(out);
        }
    }

    void restore(DataInput in) throws IOException {
        rate = in.readDouble();
        owed = in.readDouble();
        sweeps = in.readLong();
        windowEnd = in.readLong();
        for (MixingEstimate trace : traces()) {
            trace.restore(in);
        }
    }

    private List<MixingEstimate> traces() {
        return Stream.concat(helped.stream(), others.stream()).toList();
    }
}
