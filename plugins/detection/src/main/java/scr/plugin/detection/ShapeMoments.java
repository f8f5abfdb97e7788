package scr.plugin.detection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;

/**
 * Sufficient statistics for the baseline, given the lives and the shape: for each site and class of animals, the sum
 * over them of each term of the {@link HazardSeries}.
 */
final class ShapeMoments {
    /** How far the baseline's odds may grow before the sums are taken again, with more terms and further out. */
    private static final double ROOM = 4;

    /** Below this probability, fewer terms save less than summing again would cost. */
    private static final double LEAST_LIMIT = 0.15;

    private final Stratum stratum;
    private final LocalDetection.Bound to;
    private final Lives lives;
    private final Point point = new Point();
    private final int t;

    /** By class, term and site. */
    private final double[][][] sums;

    /** One living animal of each class, if it has any. */
    private final @Nullable Life[] examples;

    private final double[] ratios;
    private final double[] hazards;
    private double limit;
    private int terms;
    private boolean stale = true;

    ShapeMoments(Stratum stratum, LocalDetection.Bound to, Lives lives) {
        this.stratum = stratum;
        this.to = to;
        this.lives = lives;
        t = stratum.sample().session();
        examples = new Life[to.baseline().classes()];
        sums = new double[examples.length][0][];
        ratios = new double[stratum.layers().get(0).layout().size()];
        hazards = new double[ratios.length];
    }

    /** Notes that the lives or the shape have changed. */
    void forget() {
        stale = true;
    }

    /** Makes the sums fit for the current baseline; returns false if the series would be too long. */
    boolean prepare() {
        if (stale) {
            Arrays.fill(examples, null);
            for (int slot = 0; slot < lives.size(); slot++) {
                if (lives.get(slot).isAlive(t)) {
                    examples[classOf(lives.get(slot))] = lives.get(slot);
                }
            }
        }
        double largest = 0;
        for (Life life : examples) {
            for (int k = 0; life != null && k < stratum.layers().size(); k++) {
                EqualHazardVisits layer = stratum.layers().get(k);
                largest = Math.max(largest, layer.largest(layer.scale(life, point)));
            }
        }
        return (!stale && largest <= limit) || sum(largest);
    }

    private int classOf(Life life) {
        return to.baseline().classOf(point.at(life, stratum.sample()));
    }

    private boolean sum(double largest) {
        boolean isRate = to.baseline().isRate();
        limit = isRate ? ROOM * largest : Math.max(LEAST_LIMIT, ROOM * largest / (1 + (ROOM - 1) * largest));
        if (HazardSeries.terms(limit, isRate) == 0) {
            limit = largest;
        }
        terms = HazardSeries.terms(limit, isRate);
        stale = terms == 0;
        for (int c = 0; c < sums.length; c++) {
            if (sums[c].length < terms) {
                sums[c] = new double[terms][ratios.length];
            }
            for (int m = 0; m < terms; m++) {
                Arrays.fill(sums[c][m], 0);
            }
        }
        for (int slot = 0; slot < lives.size() && !stale; slot++) {
            Life life = lives.get(slot);
            if (life.isAlive(t)) {
                stratum.place(life, to.shape(), point, to.negligible(), limit).addTerms(terms, sums[classOf(life)]);
            }
        }
        return !stale;
    }

    /** Adds to each site of the session the sum of h over the animals, once it is {@link #prepare}d. */
    void addHazards(double[] bySite) {
        for (int c = 0; c < examples.length; c++) {
            Life life = examples[c];
            for (int k = 0; life != null && k < stratum.layers().size(); k++) {
                EqualHazardVisits layer = stratum.layers().get(k);
                HazardSeries.ratios(
                        layer, layer.scale(life, point), to.baseline().isRate(), ratios);
                Arrays.fill(hazards, 0);
                for (int m = terms; m > 0; m--) {
                    addHornerStep(2.0 / m, sums[c][m - 1]);
                }
                to.sites().arithmetic().add(1, hazards, 0, bySite, layer.firstSite(), hazards.length);
            }
        }
    }

    private void addHornerStep(double coefficient, double[] term) {
        for (int j = 0; j < term.length; j++) {
            hazards[j] = (hazards[j] + coefficient * term[j]) * ratios[j];
        }
    }
}
