package scr.plugin.summaries;

import scr.api.result.PredictiveCheck.Statistic;

/** A statistic of the real data against the same of each replicate. */
final class StatisticComparison {
    private final String name;
    private double observedSum;
    private double replicatedSum;
    private int above;
    private int ties;
    private int count;

    StatisticComparison(String name) {
        this.name = name;
    }

    void add(double observed, double replicated) {
        observedSum += observed;
        replicatedSum += replicated;
        above += replicated > observed ? 1 : 0;
        ties += replicated == observed ? 1 : 0;
        count++;
    }

    Statistic result() {
        double p = ties == count ? Double.NaN : (above + ties / 2.0) / count;
        return new Statistic(name, observedSum / count, replicatedSum / count, p);
    }
}
