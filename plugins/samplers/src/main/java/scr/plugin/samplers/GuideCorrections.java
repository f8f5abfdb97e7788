package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import scr.api.model.Life;
import scr.api.model.Lives;

/**
 * What warm-up learnt about each guide's error: the mean and covariance of a centre's residual from its guide, in the
 * guide's SDs. Misses, the array's edge and unmarked records all shift or stretch a centre in ways that no guide knows.
 */
final class GuideCorrections {
    /** The guide as it stands counts as this many draws. */
    private static final double PRIOR_DRAWS = 12;
    /** The noise has heavy tails, so its scale can be a little below the SD. */
    private static final double WIDTH = 0.92;

    private static final int MOST_TURNS = 8;

    private static final int DRAWS = 0;
    private static final int MEAN_X = 1;
    private static final int MEAN_Y = 2;
    private static final int XX = 3;
    private static final int XY = 4;
    private static final int YY = 5;
    // The Cholesky factor of the proposal's scale.
    private static final int ROOT_XX = 6;
    private static final int ROOT_XY = 7;
    private static final int ROOT_YY = 8;
    private static final int REFUSED = 9;
    private static final int STRIDE = 10;

    /** An entry that never learns, and so leaves the guide as it is. */
    private static final int NONE = 0;

    /** Another, which widens the guide enough to reach from among the detectors to the empty ground beside them. */
    static final int WIDE = STRIDE;

    private static final double WIDENING = 2.2;

    private final double[] table;
    private final int[] starts;

    /** Makes room for each session of each seen life; unseen ones share one entry that never learns. */
    GuideCorrections(Lives lives) {
        starts = new int[lives.seen()];
        int size = WIDE + STRIDE;
        for (int slot = 0; slot < starts.length; slot++) {
            starts[slot] = size;
            size += STRIDE * (lives.get(slot).closes() - lives.get(slot).opens() + 1);
        }
        table = new double[size];
        for (int at = 0; at < size; at += STRIDE) {
            table[at + XX] = 1;
            table[at + YY] = 1;
            table[at + ROOT_XX] = 1;
            table[at + ROOT_YY] = 1;
        }
        table[WIDE + ROOT_XX] = WIDENING;
        table[WIDE + ROOT_YY] = WIDENING;
    }

    /** Returns the entry of a life's centre in one session. */
    int of(Life life, int t) {
        return life.slot() < starts.length ? starts[life.slot()] + STRIDE * (t - life.opens()) : NONE;
    }

    void learn(int at, double x, double y) {
        if (at <= WIDE) {
            return;
        }
        // Twice the plain weight lets early draws fade.
        double weight = 2 / (++table[at + DRAWS] + 2 * PRIOR_DRAWS);
        double dx = x - table[at + MEAN_X];
        double dy = y - table[at + MEAN_Y];
        table[at + MEAN_X] += weight * dx;
        table[at + MEAN_Y] += weight * dy;
        table[at + XX] += weight * (dx * dx - table[at + XX]);
        table[at + XY] += weight * (dx * dy - table[at + XY]);
        table[at + YY] += weight * (dy * dy - table[at + YY]);
        // The ridge keeps a centre that was stuck for a while from being proposed only where it is.
        double xx = Math.sqrt(table[at + XX] + 0.05);
        double xy = table[at + XY] / xx;
        table[at + ROOT_XX] = WIDTH * xx;
        table[at + ROOT_XY] = WIDTH * xy;
        table[at + ROOT_YY] = WIDTH * Math.sqrt(table[at + YY] + 0.05 - xy * xy);
    }

    /** Notes whether a proposal was accepted. */
    void learn(int at, boolean accepted) {
        if (at > WIDE) {
            double refused = accepted ? 0 : 1;
            table[at + REFUSED] += 2 / (table[at + DRAWS] + 2 * PRIOR_DRAWS) * (refused - table[at + REFUSED]);
            // The mean of all centres is kept in the entry that has no use for its own.
            table[NONE + REFUSED] += (table[at + REFUSED] - table[NONE + REFUSED]) / (table.length / (double) STRIDE);
        }
    }

    /**
     * Returns how many proposals a centre gets in a sweep. The few that refuse most would hold every parameter back.
     */
    int turns(int at) {
        double shortfall = 0.9 * (1 - table[NONE + REFUSED]) / (1 - table[at + REFUSED]);
        return shortfall < 1.1 ? 1 : (int) Math.min(MOST_TURNS, Math.pow(shortfall, 5));
    }

    /** Returns the residual's x for standard noise. */
    double x(int at, double first) {
        return table[at + MEAN_X] + table[at + ROOT_XX] * first;
    }

    /** Returns the residual's y for standard noise. */
    double y(int at, double first, double second) {
        return table[at + MEAN_Y] + table[at + ROOT_XY] * first + table[at + ROOT_YY] * second;
    }

    /** Returns the squared length of the noise that gives a residual. */
    double squaredNoise(int at, double x, double y) {
        double first = (x - table[at + MEAN_X]) / table[at + ROOT_XX];
        double second = (y - table[at + MEAN_Y] - table[at + ROOT_XY] * first) / table[at + ROOT_YY];
        return first * first + second * second;
    }

    void save(DataOutput out) throws IOException {
        for (double value : table) {
            out.writeDouble(value);
        }
    }

    void restore(DataInput in) throws IOException {
        for (int k = 0; k < table.length; k++) {
            table[k] = in.readDouble();
        }
    }
}
