package scr.plugin.marginal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.NodeGrid;
import scr.api.model.Role;
import scr.api.model.Sighting;
import scr.support.stats.LogSums;

/**
 * The forward algorithm for one seen animal of one class, over the sessions in which its terms are its own. Each
 * session has a window of the lattice, outside which its centre is taken not to lie.
 */
final class History {
    /** The least log of a record's term, below its largest in the window. It keeps products from going subnormal. */
    private static final double DEEPEST = -200;

    private final ModelStructure model;
    private final Kernels kernels;
    private final Cohort cohort;
    private final NodeLattice lattice;
    private final Life life;
    private final SharedTerms shared;
    private final @Nullable Sighting carcass;
    private final int first;
    private final int lastOwn;

    /** The first session after which it may have no own term: it dies unfound, or goes on like any unseen animal. */
    private final int firstExit;

    private final NodeGrid[] grids;
    private final Transition[] transitions;
    private final double[][] values;
    private final double[][] exits;
    private final double[] logExits;
    private final double[] scratch;
    private double log;

    /** Creates it with a window for each session from the first record to {@link SharedTerms#lastCentre}. */
    History(ModelStructure model, Cohort cohort, Life life, SharedTerms shared, NodeGrid[] grids, double[] scratch) {
        this.model = model;
        this.cohort = cohort;
        this.life = life;
        this.shared = shared;
        this.grids = grids;
        this.scratch = scratch;
        kernels = model.kernels();
        lattice = cohort.lattice();
        carcass = SharedTerms.carcass(life);
        first = life.animal().firstAlive();
        lastOwn = shared.lastOwn(life);
        int end = first + grids.length - 1;
        firstExit = end > lastOwn ? end : life.animal().lastAlive();
        transitions = IntStream.range(first, Math.min(lastOwn + 1, life.closes()))
                .mapToObj(t -> cohort.transition(t, shared.transitionKind(life, t), life))
                .toArray(Transition[]::new);
        values = Stream.of(grids).map(grid -> new double[grid.size()]).toArray(double[][]::new);
        exits = IntStream.rangeClosed(firstExit, end)
                .mapToObj(t -> t == end ? values[t - first] : new double[grids[t - first].size()])
                .toArray(double[][]::new);
        logExits = new double[exits.length];
    }

    /** Returns the log probability of the animal's records and of this class, once the cohort is up to date. */
    double evaluate() {
        Life.Draft draft = cohort.edit(life);
        draft.setSpan(first, lastOwn, carcass == null ? 0 : carcass.cause());
        Arrays.fill(logExits, Double.NEGATIVE_INFINITY);
        double logScale = cohort.logWeight();
        for (int k = 0; k < grids.length && logScale > Double.NEGATIVE_INFINITY; k++) {
            logScale += enter(draft, k);
            if (first + k >= firstExit) {
                logExits[first + k - firstExit] = logScale + exit(draft, k);
            }
            if (k + 1 < grids.length) {
                logScale += leave(draft, k);
            }
        }
        log = logExits.length == 1 ? logExits[0] : LogSums.of(logExits);
        return log;
    }

    /** Works out the k-th session's values with its records, and returns the log of the factor that they lack. */
    private double enter(Life.Draft draft, int k) {
        int t = first + k;
        NodeGrid grid = grids[k];
        double[] now = values[k];
        if (k > 0) {
            transitions[k - 1].step().forward(grids[k - 1], values[k - 1], grid, now);
            if (t <= lastOwn && !shared.hasOwnRecord(life, t)) {
                kernels.multiplyWindow(1, cohort.missed(t), grid, now, now);
                return 0;
            }
        }
        int n = grid.size();
        Arrays.fill(scratch, 0, n, 0);
        if (t > lastOwn) {
            putAtCarcass(draft);
        } else {
            // Any centre would do, but one that followed the chain could change the last bits of the result.
            draft.setCentre(t, grid.x(0), grid.y(0));
        }
        model.terms().addRecords(t > lastOwn ? Role.RECOVERY : Role.RECORD, draft, t, lattice, grid, scratch);
        double largest = kernels.expFromLargest(scratch, n, DEEPEST);
        if (k == 0) {
            kernels.multiplyWindow(1, cohort.arrived(t), grid, scratch, now);
        } else {
            multiply(now, n);
        }
        return largest;
    }

    private void multiply(double[] now, int n) {
        double[] factors = scratch;
        for (int i = 0; i < n; i++) {
            now[i] *= factors[i];
        }
    }

    /** Takes the k-th session's values on to their step, rescaled, and returns the log of that scale. */
    private double leave(Life.Draft draft, int k) {
        double sum = sum(values[k]);
        if (!(sum > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (carcass == null || first + k < lastOwn) {
            kernels.multiplyWindow(1 / sum, transitions[k].surviving(), grids[k], values[k], values[k]);
            return Math.log(sum);
        }
        kernels.multiplyWindow(1 / sum, transitions[k].dying(carcass.cause()), grids[k], values[k], values[k]);
        if (!model.terms().readsCentre(Role.RECOVERY)) {
            return Math.log(sum);
        }
        // The carcass's term is a function of the centre before death times one of the centre after it.
        putAtCarcass(draft);
        double atCarcass = model.terms().sum(Role.RECOVERY, draft, lastOwn + 1);
        return atCarcass == Double.NEGATIVE_INFINITY ? atCarcass : Math.log(sum) + recover(draft, k) - atCarcass;
    }

    private void putAtCarcass(Life.Draft draft) {
        Sighting found = Objects.requireNonNull(carcass);
        draft.setCentre(lastOwn, found.x(), found.y());
        draft.setCentre(lastOwn + 1, found.x(), found.y());
    }

    /** Multiplies the last session's values by the carcass's term, and returns the log of the factor left out. */
    private double recover(Life.Draft draft, int k) {
        int n = grids[k].size();
        Arrays.fill(scratch, 0, n, 0);
        model.terms().add(Role.RECOVERY, draft, lastOwn + 1, lastOwn, lattice, grids[k], scratch);
        double largest = kernels.expFromLargest(scratch, n, DEEPEST);
        multiply(values[k], n);
        return largest;
    }

    /**
     * Weighs the k-th session's values by all that follows if its own terms end there; returns the log of their sum.
     */
    private double exit(Life.Draft draft, int k) {
        int t = first + k;
        double[] out = exits[t - firstExit];
        double logFactor = 0;
        if (carcass != null && t == lastOwn) {
            kernels.multiplyWindow(1, transitions[k].dying(carcass.cause()), grids[k], out, out);
            logFactor = recover(draft, k);
        } else if (carcass == null && t < life.closes()) {
            kernels.multiplyWindow(
                    1, t < lastOwn ? transitions[k].vanishing() : cohort.unseenAfter(t), grids[k], values[k], out);
        }
        return logFactor + Math.log(sum(out));
    }

    private double sum(double[] array) {
        return kernels.dot(array, 0, lattice.ones(), 0, array.length);
    }

    Cohort cohort() {
        return cohort;
    }

    /** Returns what {@link #evaluate} last did. */
    double log() {
        return log;
    }

    /** Draws the whole life, given the last evaluation. */
    Life.Draft draw(CentrePath path) {
        int exit = 0;
        for (double rest = exits.length == 1 ? 0 : path.random().nextDouble(); exit < exits.length - 1; exit++) {
            rest -= Math.exp(logExits[exit] - log);
            if (rest < 0) {
                break;
            }
        }
        int from = firstExit + exit;
        path.pick(from, lattice, grids[from - first], exits[exit]);
        for (int k = from - first - 1; k >= 0; k--) {
            transitions[k].step().draw(false, grids[k], values[k], path);
        }
        int entry = cohort.drawPast(first, path);
        Life.Draft draft = cohort.edit(life);
        if (life.animal().end() != null) {
            draft.setSpan(entry, lastOwn, carcass == null ? 0 : carcass.cause());
        } else {
            int last = from < lastOwn ? from : cohort.drawFuture(from, path);
            int kind = last < lastOwn ? shared.transitionKind(life, last) : 0;
            draft.setSpan(
                    entry,
                    last,
                    last == life.closes()
                            ? 0
                            : cohort.transition(last, kind, life).drawCause(path.node(last), path.random()));
        }
        path.place(draft, lattice);
        return draft;
    }

    /**
     * Adds {@code weight} times the posterior of each session's centre, given the last evaluation, to arrays on the
     * windows.
     */
    void addPosterior(double weight, double[][] posterior) {
        double[] later = {};
        for (int k = grids.length - 1; k >= 0; k--) {
            double[] now = new double[grids[k].size()];
            if (later.length > 0) {
                Step step = transitions[k].step();
                double[] ratio = new double[later.length];
                step.apply(true, grids[k], values[k], grids[k + 1], ratio);
                for (int i = 0; i < ratio.length; i++) {
                    ratio[i] = ratio[i] > 0 ? later[i] / ratio[i] : 0;
                }
                step.apply(false, grids[k + 1], ratio, grids[k], now);
                for (int i = 0; i < now.length; i++) {
                    now[i] *= values[k][i];
                }
            }
            int exit = first + k - firstExit;
            if (exit >= 0 && logExits[exit] > Double.NEGATIVE_INFINITY) {
                kernels.add(Math.exp(logExits[exit] - log) / sum(exits[exit]), exits[exit], 0, now, 0, now.length);
            }
            kernels.add(weight, now, 0, posterior[k], 0, now.length);
            later = now;
        }
    }
}
