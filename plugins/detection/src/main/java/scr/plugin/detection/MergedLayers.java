package scr.plugin.detection;

import java.util.Arrays;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Point;

/**
 * Many layers as one: for each site, the sum over the layers of effort times each coefficient of the
 * {@link HazardSeries}. An animal's hazard then costs the same with a year of occasions that differ as with a few.
 */
final class MergedLayers {
    /** Fewer layers are quicker one by one. */
    static final int FEWEST = 4;

    private final EqualHazardVisits[] layers;
    private final Baseline baseline;
    private final Kernels kernels;
    private final double[] scales;
    private final double[] ratios;
    private final double[] powers;
    private double[][] weights = {};
    private long version = Long.MIN_VALUE;
    private double largest;
    private int terms;

    /** Creates it for the animals of one of the baseline's classes. */
    MergedLayers(EqualHazardVisits[] layers, Baseline baseline, Kernels kernels) {
        this.layers = layers;
        this.baseline = baseline;
        this.kernels = kernels;
        scales = new double[layers.length];
        ratios = new double[layers[0].layout().size()];
        powers = new double[ratios.length];
    }

    /** Brings it up to date for a life of its class; returns false if the series would be too long. */
    boolean update(Life life, Point point) {
        if (version != baseline.bulk().version()) {
            version = baseline.bulk().version();
            largest = 0;
            for (int k = 0; k < layers.length; k++) {
                scales[k] = layers[k].scale(life, point);
                largest = Math.max(largest, layers[k].largest(scales[k]));
            }
            terms = HazardSeries.terms(largest, baseline.isRate());
            if (weights.length < terms) {
                weights = new double[terms][ratios.length];
            }
            for (int m = 0; m < terms; m++) {
                Arrays.fill(weights[m], 0);
            }
            for (int k = 0; k < layers.length; k++) {
                add(layers[k], scales[k]);
            }
        }
        return terms > 0;
    }

    private void add(EqualHazardVisits layer, double scale) {
        HazardSeries.ratios(layer, scale, baseline.isRate(), ratios);
        System.arraycopy(layer.effort(), 0, powers, 0, powers.length);
        for (int m = 0; m < terms; m++) {
            for (int j = 0; j < powers.length; j++) {
                powers[j] *= ratios[j];
            }
            kernels.add(2.0 / (m + 1), powers, 0, weights[m], 0, powers.length);
        }
    }

    /** Returns the largest baseline. */
    double largest() {
        return largest;
    }

    /** Returns the sum of effort x hazard over all the layers. */
    double hazard(ShapeWithinReach footprint) {
        return footprint.weighTerms(terms, weights);
    }
}
