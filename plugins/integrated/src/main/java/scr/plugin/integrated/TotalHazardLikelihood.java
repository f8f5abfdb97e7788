package scr.plugin.integrated;

import java.util.Arrays;
import scr.api.model.Detection;
import scr.api.model.Kernels;

/** The likelihood of records that depend on the animals only through each site's total hazard H. */
abstract class TotalHazardLikelihood implements UnmarkedLikelihood {
    /**
     * Hazards are rounded to multiples of this, so that sums are exact and taking an animal out leaves no residue. Each
     * sum starts at one, so that a record which no animal explains is very unlikely rather than impossible.
     */
    static final double QUANTUM = 0x1p-40;

    /** Adding and subtracting this rounds a number to a multiple of {@link #QUANTUM}. */
    private static final double ROUNDER = 0x1p12;

    final SiteRecords tally;
    final Kernels kernels;
    private final double[] sums;
    private final double[] trial;
    private final double[] rounded;
    private final double[] means;
    private final double[] gathered;
    private final double[] weights;
    private final SiteRanges touched;
    private final SiteRanges all;
    private boolean filling;
    private double total;
    private double trialTotal;

    /** Creates it, given the weight of each group's term. */
    TotalHazardLikelihood(SiteRecords tally, Kernels kernels, double[] weights) {
        this.tally = tally;
        this.kernels = kernels;
        this.weights = weights;
        sums = new double[tally.sites()];
        trial = new double[tally.sites()];
        rounded = new double[tally.sites()];
        means = new double[tally.groups()];
        gathered = new double[tally.groups()];
        touched = new SiteRanges(tally.sites());
        all = new SiteRanges(tally.sites());
        all.add(0, tally.sites());
    }

    /** Returns, by site, the effort that enters the log density as -effort H. */
    abstract double[] linearEffort();

    /** Returns the weighted sum of the first {@code n} groups' other terms, given effort x H; it may overwrite that. */
    abstract double sum(double[] expected, double[] weight, int n);

    /** Returns the part of the log density that no unknown alters. */
    abstract double constant();

    @Override
    public void clear() {
        Arrays.fill(trial, QUANTUM);
        filling = true;
    }

    @Override
    public void add(int slot, Detection.Exposure exposure) {
        shift(1, exposure);
    }

    @Override
    public void remove(int slot, Detection.Exposure exposure) {
        shift(-1, exposure);
    }

    private void shift(double sign, Detection.Exposure exposure) {
        double[] hazards = exposure.hazards();
        int size = 0;
        for (int run = 0; run < exposure.runs(); run++) {
            size += exposure.length(run);
        }
        for (int k = 0; k < size; k++) {
            rounded[k] = (hazards[k] + ROUNDER) - ROUNDER;
        }
        int at = 0;
        for (int run = 0; run < exposure.runs(); run++) {
            int site = exposure.site(run);
            int length = exposure.length(run);
            kernels.add(sign, rounded, at, trial, site, length);
            at += length;
            if (!filling) {
                touched.add(site, site + length);
            }
        }
    }

    @Override
    public double change() {
        if (touched.count() == 0) {
            trialTotal = total;
        } else if (2 * touched.size() >= sums.length) {
            trialTotal = over(all, trial);
        } else {
            trialTotal = total + over(touched, trial) - over(touched, sums);
        }
        return trialTotal - total;
    }

    @Override
    public void commit() {
        touched.copy(trial, sums);
        touched.clear();
        total = trialTotal;
    }

    @Override
    public void discard() {
        touched.copy(sums, trial);
        touched.clear();
    }

    @Override
    public void settle() {
        filling = false;
        touched.clear();
        all.copy(trial, sums);
        total = over(all, sums);
    }

    @Override
    public double logDensity() {
        return total + constant();
    }

    @Override
    public double logDensity(int site) {
        touched.add(site, site + 1);
        double part = over(touched, sums);
        touched.clear();
        return part;
    }

    private double over(SiteRanges runs, double[] hazard) {
        double linear = 0;
        int n = 0;
        for (int run = 0; run < runs.count(); run++) {
            int from = runs.from(run);
            int to = runs.to(run);
            linear += kernels.dot(linearEffort(), from, hazard, from, to - from);
            for (int group = tally.firstGroup[from]; group < tally.firstGroup[to]; group++) {
                double h = hazard[tally.site[group]];
                // Only sums too large to be exact can fall below the quantum.
                means[n] = tally.effort[group] * (h > QUANTUM ? h : QUANTUM);
                gathered[n++] = weights[group];
            }
        }
        double result = sum(means, gathered, n) - linear;
        // An infinite hazard gives NaN.
        return Double.isNaN(result) ? Double.NEGATIVE_INFINITY : result;
    }
}
