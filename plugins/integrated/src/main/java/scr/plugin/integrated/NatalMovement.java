package scr.plugin.integrated;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Coupling;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Movement;
import scr.api.model.NormalSteps;
import scr.api.model.Predictor;
import scr.support.model.PoissonPerCapita;

/**
 * Adults stay, and a recruit settles a normal step from a parent chosen uniformly. The parent is summed out: each
 * recruit keeps the log of its sum over parents, which a change to one parent updates.
 */
final class NatalMovement implements Movement, Coupling {
    /** A sum is worked out anew when taking a parent out would leave less than this share of it. */
    private static final double LEAST_REMAINDER = 1e-3;

    private final Context context;
    private final Intensity intensity;
    private final NormalSteps.Step step;
    private final NatalKernel kernel;
    private final Predictor tau;
    private final double[] end = new double[2];
    private final int[] counts;
    private final int[] trialCounts;
    private PoissonPerCapita.Parenthood parents = Parents.all();
    private Life[] lives = {};
    private double[] logSums = {};
    private double[] trialSums = {};
    private double[] scratch = {};

    NatalMovement(Context context, Intensity intensity, Predictor tau) {
        this.context = context;
        this.intensity = intensity;
        this.tau = tau;
        step = context.service(NormalSteps.class).weighted(intensity);
        kernel = new NatalKernel(step, intensity, context.sessions().count());
        counts = new int[context.sessions().count()];
        trialCounts = new int[counts.length];
    }

    /** Takes the parents that recruitment counts, before the start. */
    void setParents(PoissonPerCapita.Parenthood counted) {
        parents = counted;
    }

    @Override
    public List<Input> inputs() {
        return List.of(intensity, step, tau, parents);
    }

    @Override
    public boolean startsAtEntry() {
        return true;
    }

    @Override
    public double spread(Life life, int t) {
        return 0;
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t > life.entry()) {
            return life.x(t) == life.x(t - 1) && life.y(t) == life.y(t - 1) ? 0 : Double.NEGATIVE_INFINITY;
        }
        if (t == life.opens()) {
            return intensity.logDensity(life, t);
        }
        int slot = life.slot();
        int count = others(slot, t - 1);
        if (count == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        boolean known = slot >= 0 && lives[slot] == life;
        return kernel.arrival(life, t) + (known ? logSums[slot] : logSum(life, life)) - Math.log(count);
    }

    private int others(int slot, int t) {
        return counts[t] - RecruitmentCounts.one(slot >= 0 && parents.includes(lives[slot], t));
    }

    /** Returns the log of a recruit's sum over parents, with {@code standIn} in its slot. */
    private double logSum(Life recruit, Life standIn) {
        int t = recruit.entry();
        double sd = sd(recruit);
        double most = Double.NEGATIVE_INFINITY;
        int n = 0;
        for (int slot = 0; slot < lives.length; slot++) {
            Life parent = slot == standIn.slot() ? standIn : lives[slot];
            if (parents.includes(parent, t - 1)) {
                scratch[n] = kernel.from(parent, recruit, sd, t);
                most = Math.max(most, scratch[n++]);
            }
        }
        if (most == Double.NEGATIVE_INFINITY) {
            return most;
        }
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += Math.exp(scratch[k] - most);
        }
        return most + Math.log(sum);
    }

    private double sd(Life recruit) {
        return tau.value(recruit, recruit.entry() - 1);
    }

    private static boolean isRecruit(Life life) {
        return life.entry() > life.opens() && life.entry() != Life.NEVER;
    }

    @Override
    public boolean draw(Life.Draft life, int t, RandomGenerator random) {
        if (t > life.entry()) {
            life.setCentre(t, life.x(t - 1), life.y(t - 1));
            return true;
        }
        if (t == life.opens()) {
            intensity.draw(life, t, random);
            return true;
        }
        if (others(life.slot(), t - 1) == 0) {
            return false;
        }
        Life parent;
        do {
            parent = lives[random.nextInt(lives.length)];
        } while (parent.slot() == life.slot() || !parents.includes(parent, t - 1));
        boolean possible = step.draw(parent.x(t - 1), parent.y(t - 1), tau.value(life, t - 1), t, random, end);
        life.setCentre(t, end[0], end[1]);
        return possible;
    }

    @Override
    public void rebuild() {
        if (lives.length == 0 || context.population().isUnbounded()) {
            Lives all = context.lives();
            lives = IntStream.range(0, all.size()).mapToObj(all::get).toArray(Life[]::new);
            logSums = new double[lives.length];
            trialSums = new double[lives.length];
            scratch = new double[lives.length];
        }
        kernel.refresh(lives.length);
        Arrays.fill(counts, 0);
        for (Life life : lives) {
            for (int t = life.entry(); t <= life.last(); t++) {
                counts[t] += RecruitmentCounts.one(parents.includes(life, t));
            }
        }
        for (Life life : lives) {
            boolean born = isRecruit(life) && counts[life.entry() - 1] > 0;
            logSums[life.slot()] = born ? logSum(life, life) : Double.NEGATIVE_INFINITY;
        }
    }

    @Override
    public double propose(Change change) {
        Life was = change.was();
        Life now = change.now();
        for (int t = 0; t < counts.length; t++) {
            trialCounts[t] = counts[t]
                    - RecruitmentCounts.one(parents.includes(was, t))
                    + RecruitmentCounts.one(parents.includes(now, t));
        }
        System.arraycopy(logSums, 0, trialSums, 0, logSums.length);
        double sum = 0;
        for (Life recruit : lives) {
            if (recruit != was && isRecruit(recruit)) {
                sum += logDifference(recruit, change);
            }
        }
        return sum;
    }

    /** Returns what a change to another life does to a recruit's term. */
    private double logDifference(Life recruit, Change change) {
        int t = recruit.entry();
        boolean before = parents.includes(change.was(), t - 1);
        boolean after = parents.includes(change.now(), t - 1);
        if (before == after && !(after && change.differs(t - 1))) {
            return 0;
        }
        if (trialCounts[t - 1] == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double sd = sd(recruit);
        double logSum = logSums[recruit.slot()];
        double rest = 1 - (before ? Math.exp(kernel.from(change.was(), recruit, sd, t) - logSum) : 0);
        double ratio = rest + (after ? Math.exp(kernel.from(change.now(), recruit, sd, t) - logSum) : 0);
        double next = rest > LEAST_REMAINDER && ratio < Double.POSITIVE_INFINITY
                ? logSum + Math.log(ratio)
                : logSum(recruit, change.now());
        trialSums[recruit.slot()] = next;
        return next - logSum + (before == after ? 0 : Math.log((double) counts[t - 1] / trialCounts[t - 1]));
    }

    @Override
    public void commit(Change change) {
        Life now = change.now();
        trialSums[now.slot()] = isRecruit(now) ? logSum(now, now) : Double.NEGATIVE_INFINITY;
        System.arraycopy(trialSums, 0, logSums, 0, logSums.length);
        System.arraycopy(trialCounts, 0, counts, 0, counts.length);
    }

    @Override
    public void discard(Change change) {
        // The sums move only on commit.
    }
}
