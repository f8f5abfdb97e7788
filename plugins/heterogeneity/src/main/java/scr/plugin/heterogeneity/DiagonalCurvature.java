package scr.plugin.heterogeneity;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.model.Effect;

/**
 * A quadratic approximation to the log likelihood of the effects w: the sum of b w - h w<sup>2</sup> / 2.
 *
 * <p>Warm-up sets the curvatures h, and the point around which b is measured anew as the lives change. The
 * approximation shapes proposals and has no part in the posterior, so any values are valid.
 */
final class DiagonalCurvature {
    private static final double STEP = 0.1;
    private static final double NUDGE = 1e-3;
    private static final double MOST = 1e6;
    private static final int EVERY = 4;
    private static final int LONGEST_WINDOW = 64;

    private final double[] values;
    private final double[] sums;
    private final double[] scratch;
    private final double[] slopes;

    /** The mean over warm-up of each effect plus the intercept, and the sums for the next such mean. */
    private final double[] centres;

    private final double[] centreSums;
    private int sweeps;
    private int window = 1;
    private int count;
    private int version;

    DiagonalCurvature(int size, double first) {
        values = new double[size];
        sums = new double[size];
        scratch = new double[size];
        slopes = new double[size];
        centres = new double[size];
        centreSums = new double[size];
        Arrays.fill(values, first);
    }

    double of(int level) {
        return values[level];
    }

    double slope(int level) {
        return slopes[level];
    }

    /** Measures b given the lives and the intercept, but not the effects; it is 0 if the likelihood does not split. */
    void measureSlopes(TermConditional target, @Nullable Effect effect, double intercept) {
        double[] position = target.propose();
        for (int k = 0; k < values.length; k++) {
            position[k] = window == 1 ? 0 : centres[k] - intercept;
        }
        if (!target.byLevel(position, effect, scratch)) {
            Arrays.fill(slopes, 0);
            return;
        }
        for (int k = 0; k < values.length; k++) {
            position[k] += NUDGE;
        }
        target.byLevel(position, effect, slopes);
        for (int k = 0; k < values.length; k++) {
            double slope = (slopes[k] - scratch[k]) / NUDGE + values[k] * position[k];
            slopes[k] = Double.isFinite(slope) ? slope : 0;
        }
    }

    /** Returns a number that grows whenever the values change. */
    int version() {
        return version;
    }

    /** Measures it in some sweeps, and takes up the means after windows that double in length. */
    void learn(TermConditional target, Effect effect, double intercept, RandomGenerator random) {
        if (sweeps++ % EVERY != 0) {
            return;
        }
        for (int k = 0; k < values.length; k++) {
            centreSums[k] += target.current()[k] + intercept;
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
                centres[k] = centreSums[k] / count;
            }
            Arrays.fill(sums, 0);
            Arrays.fill(centreSums, 0);
            count = 0;
            window = Math.min(LONGEST_WINDOW, 2 * window);
            version++;
        }
    }

    private boolean addByLevel(TermConditional target, Effect effect, double shift, double weight) {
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
    private void addOverall(TermConditional target, RandomGenerator random) {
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
        for (double[] kept : List.of(values, sums, centres, centreSums)) {
            for (double value : kept) {
                out.writeDouble(value);
            }
        }
    }

    void restore(DataInput in) throws IOException {
        sweeps = in.readInt();
        window = in.readInt();
        count = in.readInt();
        for (double[] kept : List.of(values, sums, centres, centreSums)) {
            for (int k = 0; k < kept.length; k++) {
                kept[k] = in.readDouble();
            }
        }
        version++;
    }
}
