package scr.plugin.integrated;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import scr.api.model.Axis;
import scr.api.model.Life;
import scr.api.model.Predictor;
import scr.api.model.Recruitment;
import scr.api.model.Sessions;

/** One not yet entered does so with probability min(1, gamma x interval x N / A). */
abstract class PerCapita implements Recruitment {
    final Predictor gamma;
    final Parents parents;
    final RecruitmentCounts pool;
    final double[] intervals;

    PerCapita(Sessions sessions, Predictor gamma, Parents parents) {
        this.gamma = gamma;
        this.parents = parents;
        pool = new RecruitmentCounts(parents, sessions.count());
        intervals =
                IntStream.range(0, pool.steps()).mapToDouble(sessions::interval).toArray();
    }

    /** Returns gamma x interval for the step from session {@code t}. */
    abstract double rate(Life life, int t);

    static double share(double rate, int parents, int waiting) {
        return parents == 0 ? 0 : Math.min(1, rate * parents / waiting);
    }

    @Override
    public double probability(Life life, int t) {
        // It is waiting itself, and so no parent, whatever holds its slot now.
        int slot = life.slot();
        return share(rate(life, t - 1), pool.otherParents(slot, t - 1), pool.otherWaiting(slot, t - 1) + 1);
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t == life.opens()) {
            return 0;
        }
        double p = probability(life, t);
        return Math.log(life.entry() == t ? p : 1 - p);
    }

    @Override
    public OptionalDouble expectedRecruits(Life recruit, int t) {
        return OptionalDouble.of(rate(recruit, t - 1) * pool.otherParents(recruit.slot(), t - 1));
    }

    @Override
    public boolean dependsOnPlace() {
        return gamma.axes().contains(Axis.CELL);
    }
}
