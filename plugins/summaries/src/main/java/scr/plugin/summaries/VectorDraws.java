package scr.plugin.summaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import scr.api.result.Band;
import scr.api.result.FittedModel;
import scr.support.stats.Quantiles;

/** Draws of a vector, each element of which is summarised by itself. */
final class VectorDraws {
    private static final int FEWEST = 100;
    private static final int MOST = 1000;

    private final List<double[]> draws = new ArrayList<>();

    /** Returns how many draws to take, so that their cost stays in proportion to the run's. */
    static int affordable(FittedModel fit, int sweepsEach) {
        return (int) Math.min(MOST, Math.max(FEWEST, fit.sweeps() / sweepsEach));
    }

    /** Takes over a draw. */
    void add(double[] draw) {
        draws.add(draw);
    }

    Band band(int element, String label, double x) {
        return band(draws.stream().mapToDouble(draw -> draw[element]).toArray(), label, x);
    }

    /** Returns the mean and the central 95% interval of some draws, which it sorts. */
    static Band band(double[] values, String label, double x) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        Arrays.sort(values);
        return new Band(
                label, x, sum / values.length, Quantiles.ofSorted(values, 0.025), Quantiles.ofSorted(values, 0.975));
    }
}
