package scr.support.stats;

import java.util.Arrays;

/**
 * The mean, SD and central 95% interval of each of many cells, over a known number of draws that arrive one by one.
 *
 * <p>Only each cell's most extreme 2.5% on either side are kept. That gives the exact sample quantiles, to single
 * precision, in a fortieth of the memory that the draws would take.
 *
 * @since 0.2.0
 */
public final class CellSummaries {
    private static final double TAIL = 0.025;

    private final int draws;
    private final int kept;
    private final double[] means;
    private final double[] squares;
    private final float[] lowest;
    private final float[] negatedHighest;
    private int seen;

    /** Prepares for exactly {@code draws} calls of {@link #add}. */
    public CellSummaries(int cells, int draws) {
        this.draws = draws;
        kept = kept(draws);
        means = new double[cells];
        squares = new double[cells];
        lowest = new float[cells * kept];
        Arrays.fill(lowest, Float.POSITIVE_INFINITY);
        negatedHighest = lowest.clone();
    }

    /** Returns the memory that an instance takes. */
    public static long bytes(int cells, int draws) {
        return cells * (2L * Double.BYTES + 2L * Float.BYTES * kept(draws));
    }

    private static int kept(int draws) {
        return (int) ((draws - 1) * TAIL) + 2;
    }

    /** Takes one draw of every cell. */
    public void add(double[] values) {
        double weight = 1.0 / ++seen;
        for (int cell = 0; cell < means.length; cell++) {
            double value = values[cell];
            double deviation = value - means[cell];
            means[cell] += deviation * weight;
            squares[cell] += deviation * (value - means[cell]);
            insert(lowest, cell, (float) value);
            insert(negatedHighest, cell, (float) -value);
        }
    }

    /** Rank varies slowest in the array, so that the usual case, no insertion, reads memory in order. */
    private void insert(float[] smallest, int cell, float value) {
        int stride = means.length;
        int at = (kept - 1) * stride + cell;
        if (value < smallest[at]) {
            for (; at >= stride && value < smallest[at - stride]; at -= stride) {
                smallest[at] = smallest[at - stride];
            }
            smallest[at] = value;
        }
    }

    /** Returns a cell's mean. */
    public double mean(int cell) {
        return means[cell];
    }

    /** Returns a cell's standard deviation. */
    public double sd(int cell) {
        return Math.sqrt(squares[cell] / (seen - 1));
    }

    /** Returns a cell's 2.5% quantile. */
    public double lower(int cell) {
        return tailQuantile(lowest, cell);
    }

    /** Returns a cell's 97.5% quantile. */
    public double upper(int cell) {
        return -tailQuantile(negatedHighest, cell);
    }

    private double tailQuantile(float[] smallest, int cell) {
        if (Double.isNaN(means[cell])) {
            return Double.NaN;
        }
        double position = (draws - 1) * TAIL;
        int rank = (int) position;
        double below = smallest[rank * means.length + cell];
        return position == rank
                ? below
                : below + (position - rank) * (smallest[(rank + 1) * means.length + cell] - below);
    }
}
