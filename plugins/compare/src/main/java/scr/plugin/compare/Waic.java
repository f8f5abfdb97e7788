package scr.plugin.compare;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Running sums of pointwise log likelihoods, which give the widely applicable information criterion (Watanabe 2010)
 * without storing a draw: WAIC = -2 sum of (log mean of f - variance of log f) over the points.
 */
public final class Waic {
    private final double[] largest;
    private final double[] scaledSum;
    private final double[] mean;
    private final double[] squares;
    private long draws;

    /** Creates empty sums for a number of points. */
    public Waic(int points) {
        largest = new double[points];
        scaledSum = new double[points];
        mean = new double[points];
        squares = new double[points];
        Arrays.fill(largest, -Double.MAX_VALUE);
    }

    /** Takes one draw's log likelihood of each point. */
    public void add(double[] logLikelihood) {
        draws++;
        for (int i = 0; i < mean.length; i++) {
            double value = logLikelihood[i];
            addScaled(i, value, 1);
            double deviation = value - mean[i];
            mean[i] += deviation / draws;
            squares[i] += deviation * (value - mean[i]);
        }
    }

    /** Takes all the draws of another chain. */
    public void merge(Waic other) {
        if (other.draws == 0) {
            return;
        }
        double share = (double) other.draws / (draws + other.draws);
        for (int i = 0; i < mean.length; i++) {
            addScaled(i, other.largest[i], other.scaledSum[i]);
            double gap = other.mean[i] - mean[i];
            mean[i] += gap * share;
            squares[i] += other.squares[i] + gap * gap * draws * share;
        }
        draws += other.draws;
    }

    /** Adds {@code times} exp({@code log}) to a sum that is kept relative to its largest term. */
    private void addScaled(int i, double log, double times) {
        if (log > largest[i]) {
            scaledSum[i] = scaledSum[i] * Math.exp(largest[i] - log) + times;
            largest[i] = log;
        } else {
            scaledSum[i] += log == largest[i] ? times : times * Math.exp(log - largest[i]);
        }
    }

    /** Returns the number of points. */
    public int points() {
        return mean.length;
    }

    /** Returns the number of draws taken. */
    public long draws() {
        return draws;
    }

    /** Returns each point's variance of the log likelihood; their sum is the effective number of parameters. */
    public double[] penalties() {
        return Arrays.stream(squares).map(sum -> sum / (draws - 1)).toArray();
    }

    /** Returns each point's estimate of its expected log predictive density; WAIC is -2 times their sum. */
    public double[] elpd() {
        double[] elpd = penalties();
        Arrays.setAll(elpd, i -> largest[i] + Math.log(scaledSum[i] / draws) - elpd[i]);
        return elpd;
    }

    /** Writes the sums. */
    public void save(DataOutput out) throws IOException {
        out.writeLong(draws);
        for (double[] sums : List.of(largest, scaledSum, mean, squares)) {
            for (double value : sums) {
                out.writeDouble(value);
            }
        }
    }

    /** Reads what {@link #save} wrote for as many points. */
    public void restore(DataInput in) throws IOException {
        draws = in.readLong();
        for (double[] sums : List.of(largest, scaledSum, mean, squares)) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] = in.readDouble();
            }
        }
    }
}
