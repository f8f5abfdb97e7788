package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * How many times in a sweep to run an extra update, which is there only to help some parameters mix. Warm-up scales the
 * rate until their autocorrelation time is a little under that of the slowest other parameter. No clock is read, so the
 * seed fixes the schedule.
 */
final class UpdateRate {

    /** The share of the others' time to aim at: the largest of many rough times is too large. */
    private static final double SHARE = 0.6;

    private static final double GREATEST_CHANGE = 4;
    private static final double LEAST = 0.25;
    private static final double MOST = 8;

    private final List<MixingEstimate> helped;
    private final List<MixingEstimate> others;

    private double rate = 3;
    private double owed;
    private long sweeps;
    private long windowEnd = MixingEstimate.FIRST_WINDOW;

    UpdateRate(List<MixingEstimate> helped, List<MixingEstimate> others) {
        this.helped = helped;
        this.others = others;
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
            if (sweeps > MixingEstimate.FIRST_WINDOW && change > 0) {
                rate *= Math.max(1 / GREATEST_CHANGE, Math.min(GREATEST_CHANGE, change));
                rate = Math.max(LEAST, Math.min(MOST, rate));
            }
            helped.forEach(MixingEstimate::clear);
            others.forEach(MixingEstimate::clear);
            windowEnd = MixingEstimate.nextEnd(sweeps);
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
