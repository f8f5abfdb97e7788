package scr.plugin.heterogeneity;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import scr.api.model.Effect;

/**
 * Minus the second derivative of the log likelihood in each effect, averaged over warm-up. It shapes proposals and
 * has no part in the posterior, so any values are valid.
 */
final class Curvature {
    private static final double STEP = 0.1;
    private static final double MOST = 1e6;
    private static final int EVERY = 4;
    private static final int LONGEST_WINDOW = 64;

    private final double[] values;
    private final double[] sums;
    private final double[] scratch;
    private int sweeps;
    private int window = 1;
    private int count;
    private int version;

    Curvature(int size, double first) {
        values = new double[size];
        sums = new double[size];
        scratch = new double[size];
        Arrays.fill(values, first);
    }

    double of(int level) {
        return values[level];
    }

    /** Returns a number that grows whenever the values change. */
    int version() {
        return version;
    }

    /** Measures it in some sweeps, and takes up the means after windows that double in length. */
    void learn(Target target, Effect effect, RandomGenerator random) {
        if (sweeps++ % EVERY != 0) {
            return;
        }
        if (addByLevel(target, effect, 0, 2)) {
            addByLevel(target, effect, STEP, -1);
            addByLevel(target, effect, -STEP, -1);
        } else {
            addOverall(target, random);
        }
        if (++count == window) {
            for (int k = 0; k < values.length; k++) {
                double mean = sums[k] / (count * STEP * STEP);
                values[k] = Double.isFinite(mean) ? Math.max(0, Math.min(MOST, mean)) : values[k];
            }
            Arrays.fill(sums, 0);
            count = 0;
            window = Math.min(LONGEST_WINDOW, 2 * window);
            version++;
        }
    }

    private boolean addByLevel(Target target, Effect effect, double shift, double weight) {
        double[] position = target.propose();
        for (int k = 0; k < values.length; k++) {
            position[k] += shift;
        }
        if (!target.byLevel(position, effect, scratch)) {
            return false;
        }
        for (int k = 0; k < values.length; k++) {
            sums[k] += weight * scratch[k];
        }
        return true;
    }

    /** With the total alone, a second difference along random signs estimates the sum over the levels. */
    private void addOverall(Target target, RandomGenerator random) {
        for (int k = 0; k < values.length; k++) {
            scratch[k] = random.nextBoolean() ? STEP : -STEP;
        }
        double fall = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] position = target.propose();
            for (int k = 0; k < values.length; k++) {
                position[k] += sign * scratch[k];
            }
            fall -= target.logRatio();
        }
        for (int k = 0; k < values.length; k++) {
            sums[k] += fall / values.length;
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(sweeps);
        out.writeInt(window);
        out.writeInt(count);
        for (int k = 0; k < values.length; k++) {
            out.writeDouble(values[k]);
            out.writeDouble(sums[k]);
        }
    }

    void restore(DataInput in) throws IOException {
        sweeps = in.readInt();
        window = in.readInt();
        count = in.readInt();
        for (int k = 0; k < values.length; k++) {
            values[k] = in.readDouble();
            sums[k] = in.readDouble();
        }
        version++;
    }
}
