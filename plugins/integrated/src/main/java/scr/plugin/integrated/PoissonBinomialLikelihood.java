package scr.plugin.integrated;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.Detection;
import scr.api.model.Kernels;

/** A count is the number of animals encountered, each independently with probability 1 - exp(-effort h). */
final class PoissonBinomialLikelihood implements UnmarkedLikelihood {
    private static final int NOBODY = -1;

    private final SiteRecords tally;
    private final Kernels kernels;

    /** By group; only the first of the groups that share a site and an effort has its trials. */
    private final @Nullable Trials[] trials;

    private final double[] terms;
    private final double[] trialTerms;
    private final double[] proposed;
    private final double[] sums;
    private final double[] trialSums;
    private final SiteRanges touched;
    private int changed = NOBODY;
    private boolean filling;
    private double total;
    private double trialTotal;

    PoissonBinomialLikelihood(SiteRecords tally, Kernels kernels) {
        this.tally = tally;
        this.kernels = kernels;
        trials = new Trials[tally.groups()];
        for (int group = 0; group < trials.length; group = end(group)) {
            trials[group] = new Trials(tally.value[end(group) - 1]);
        }
        terms = new double[trials.length];
        trialTerms = new double[trials.length];
        proposed = new double[trials.length];
        sums = new double[tally.sites()];
        trialSums = new double[tally.sites()];
        touched = new SiteRanges(tally.sites());
    }

    /** Returns the first later group with another site or effort. */
    private int end(int group) {
        int end = group + 1;
        while (end < tally.groups()
                && tally.site[end] == tally.site[group]
                && tally.effort[end] == tally.effort[group]) {
            end++;
        }
        return end;
    }

    @Override
    public void clear() {
        for (Trials animals : trials) {
            if (animals != null) {
                animals.clear();
            }
        }
        Arrays.fill(trialSums, 0);
        filling = true;
    }

    @Override
    public void add(int slot, Detection.Exposure exposure) {
        shift(1, slot, exposure);
        double[] hazards = exposure.hazards();
        int at = 0;
        for (int run = 0; run < exposure.runs(); run++) {
            int from = exposure.site(run);
            int length = exposure.length(run);
            for (int group = tally.firstGroup[from]; group < tally.firstGroup[from + length]; group++) {
                Trials animals = trials[group];
                if (animals != null) {
                    double chance = -Math.expm1(-tally.effort[group] * hazards[at + tally.site[group] - from]);
                    if (!filling) {
                        proposed[group] = chance;
                    } else if (chance > 0) {
                        animals.add(slot, chance);
                    }
                }
            }
            at += length;
        }
    }

    @Override
    public void remove(int slot, Detection.Exposure exposure) {
        shift(-1, slot, exposure);
    }

    private void shift(double sign, int slot, Detection.Exposure exposure) {
        changed = slot;
        int at = 0;
        for (int run = 0; run < exposure.runs(); run++) {
            int from = exposure.site(run);
            int length = exposure.length(run);
            kernels.add(sign, exposure.hazards(), at, trialSums, from, length);
            touched.add(from, from + length);
            at += length;
        }
    }

    @Override
    public double change() {
        double change = 0;
        for (int run = 0; run < touched.count(); run++) {
            int from = touched.from(run);
            int to = touched.to(run);
            for (int site = from; site < to; site++) {
                change -= tally.emptyEffort[site] * (trialSums[site] - sums[site]);
            }
            for (int group = tally.firstGroup[from]; group < tally.firstGroup[to]; group++) {
                change += trial(group) - terms[group];
            }
        }
        trialTotal = total + change;
        // An infinite hazard gives NaN.
        return Double.isNaN(change) ? Double.NEGATIVE_INFINITY : change;
    }

    /** Works out the term of the groups that share this one's trials, if it is the first of them. */
    private double trial(int group) {
        Trials animals = trials[group];
        double term = 0;
        if (animals != null) {
            animals.convolve(changed, proposed[group]);
            for (int same = end(group) - 1; same >= group; same--) {
                term += tally.weight[same] * animals.logProbability(tally.value[same]);
            }
        }
        trialTerms[group] = term;
        return term;
    }

    @Override
    public void commit() {
        for (int run = 0; run < touched.count(); run++) {
            int end = tally.firstGroup[touched.to(run)];
            for (int group = tally.firstGroup[touched.from(run)]; group < end; group++) {
                Trials animals = trials[group];
                if (animals != null) {
                    animals.remove(changed);
                    if (proposed[group] > 0) {
                        animals.add(changed, proposed[group]);
                    }
                    terms[group] = trialTerms[group];
                }
            }
        }
        touched.copy(trialSums, sums);
        total = trialTotal;
        forget();
    }

    @Override
    public void discard() {
        touched.copy(sums, trialSums);
        forget();
    }

    private void forget() {
        for (int run = 0; run < touched.count(); run++) {
            Arrays.fill(proposed, tally.firstGroup[touched.from(run)], tally.firstGroup[touched.to(run)], 0);
        }
        touched.clear();
        changed = NOBODY;
    }

    @Override
    public void settle() {
        filling = false;
        forget();
        System.arraycopy(trialSums, 0, sums, 0, sums.length);
        total = -kernels.dot(tally.emptyEffort, 0, sums, 0, sums.length);
        for (int group = 0; group < terms.length; group++) {
            terms[group] = trial(group);
            total += terms[group];
        }
    }

    @Override
    public double logDensity() {
        return Double.isNaN(total) ? Double.NEGATIVE_INFINITY : total;
    }

    @Override
    public double logDensity(int site) {
        double part = -tally.emptyEffort[site] * sums[site];
        for (int group = tally.firstGroup[site]; group < tally.firstGroup[site + 1]; group++) {
            part += terms[group];
        }
        return part;
    }
}
