package scr.support.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.result.PriorOverlap;

/**
 * The overlap of prior and posterior: the integral of the lower of the two densities. It is the same on every scale,
 * so it is taken on the link scale, where a kernel estimate of the posterior meets no boundary.
 *
 * @since 0.2.0
 */
public final class PriorOverlaps {
    private static final int BINS = 200;
    private static final int MOST_DRAWS = 2000;

    private PriorOverlaps() {}

    /** Compares a parameter's prior with its draws, by chain. There is nothing to compare if they do not vary. */
    public static Optional<PriorOverlap> of(Parameter parameter, double[][] draws) {
        Link link = parameter.link();
        double[] sorted = linked(link, draws);
        if (sorted.length < 2) {
            return Optional.empty();
        }
        double bandwidth = KernelDensity.bandwidth(sorted);
        if (!(bandwidth > 0)) {
            return Optional.empty();
        }
        double from = Quantiles.ofSorted(sorted, 0.001) - 3 * bandwidth;
        double step = (Quantiles.ofSorted(sorted, 0.999) + 3 * bandwidth - from) / BINS;
        double[] density = KernelDensity.onGrid(sorted, bandwidth, from, step, BINS);
        double firstShown = Quantiles.ofSorted(sorted, 0.005) - 2 * bandwidth;
        double lastShown = Quantiles.ofSorted(sorted, 0.99) + 2 * bandwidth;
        List<Double> values = new ArrayList<>();
        List<Double> prior = new ArrayList<>();
        List<Double> posterior = new ArrayList<>();
        double overlap = 0;
        for (int bin = 0; bin < BINS; bin++) {
            double at = from + (bin + 0.5) * step;
            double before = Math.exp(parameter.logPrior(at));
            overlap += step * Math.min(before, density[bin]);
            if (at >= firstShown && at <= lastShown) {
                double jacobian = Math.exp(link.logJacobian(at));
                values.add(link.inverse(at));
                prior.add(before / jacobian);
                posterior.add(density[bin] / jacobian);
            }
        }
        return Optional.of(new PriorOverlap(overlap, List.copyOf(values), List.copyOf(prior), List.copyOf(posterior)));
    }

    private static double[] linked(Link link, double[][] draws) {
        int length = draws[0].length;
        double[] kept = new double[Math.min(MOST_DRAWS, draws.length * length)];
        int size = 0;
        for (int k = 0; k < kept.length; k++) {
            long index = (long) k * draws.length * length / kept.length;
            kept[size] = link.apply(draws[(int) (index / length)][(int) (index % length)]);
            size += Double.isFinite(kept[size]) ? 1 : 0;
        }
        double[] sorted = Arrays.copyOf(kept, size);
        Arrays.sort(sorted);
        return sorted;
    }
}
