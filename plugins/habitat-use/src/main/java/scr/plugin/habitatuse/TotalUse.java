package scr.plugin.habitatuse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.Change;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Lives;

/**
 * One session's total use of each cell by the living, and what each life meets of it. Both are worked out only when
 * asked for, and are then kept up change by change.
 */
final class TotalUse {
    /** A neighbour's terms are not recomputed if a change alters what it meets by less than this. */
    private static final double UNFELT = 1e-11;

    private final int t;
    private final Lives lives;
    private final Usage usage;
    private final Kernels kernels;
    private final double[] total;
    private final double[] shift;
    private boolean[] affected;

    /** By slot: the sum over cells of its share x all others' shares; NaN if that is not known. */
    private double[] met;

    private double[] trialMet;
    private boolean summed;
    private boolean prepared;
    private boolean shifted;
    private int shiftFrom;
    private int shiftTo;

    TotalUse(int t, Lives lives, Usage usage) {
        this.t = t;
        this.lives = lives;
        this.usage = usage;
        kernels = usage.kernels;
        total = new double[usage.cells.count()];
        shift = new double[total.length];
        affected = new boolean[lives.size()];
        met = new double[lives.size()];
        trialMet = new double[lives.size()];
    }

    void forget() {
        summed = false;
        if (met.length < lives.size()) {
            affected = new boolean[2 * lives.size()];
            met = new double[affected.length];
            trialMet = new double[affected.length];
        }
        Arrays.fill(met, Double.NaN);
    }

    /** Returns the sum over cells of a life's share x the shares of the living in all other slots. */
    double met(Life life) {
        int slot = life.slot();
        Life holder = slot < 0 ? null : lives.get(slot);
        double[] known = shifted ? trialMet : met;
        if (holder == life && !Double.isNaN(known[slot])) {
            return known[slot];
        }
        if (!summed) {
            Arrays.fill(total, 0);
            usage.addLiving(1, t, total);
            summed = true;
        }
        CellShares use = usage.of(life, t);
        double sum = use.weigh(total, 0, total.length, kernels);
        if (holder != null && holder.isAlive(t)) {
            sum -= use.overlap(usage.of(holder, t), kernels);
        }
        if (holder == life) {
            sum += shifted ? use.weigh(shift, shiftFrom, shiftTo, kernels) : 0;
            known[slot] = sum;
        }
        return sum;
    }

    /** Works out, once, what a change would do to every other life. Returns whether it alters the total at all. */
    boolean prepare(Change change) {
        if (prepared) {
            return true;
        }
        Life was = change.was();
        Life now = change.now();
        if (!(was.isAlive(t) || now.isAlive(t)) || !change.differs(t)) {
            return false;
        }
        CellShares before = was.isAlive(t) ? usage.of(was, t) : null;
        CellShares after = now.isAlive(t) ? usage.of(now, t) : null;
        shiftFrom = total.length;
        shiftTo = 0;
        include(-1, before);
        include(1, after);
        for (int slot = 0; slot < lives.size(); slot++) {
            Life other = lives.get(slot);
            trialMet[slot] = met[slot];
            affected[slot] = false;
            if (other != was && other.hasCentre(t)) {
                affected[slot] = Double.isNaN(met[slot]) || feels(other, before, after);
            }
        }
        prepared = true;
        return true;
    }

    private void include(double sign, @Nullable CellShares use) {
        if (use != null) {
            use.addTo(sign, shift, kernels);
            shiftFrom = Math.min(shiftFrom, use.from);
            shiftTo = Math.max(shiftTo, use.to);
        }
    }

    private boolean feels(Life other, @Nullable CellShares before, @Nullable CellShares after) {
        CellShares use = usage.of(other, t);
        if (!use.meets(before) && !use.meets(after)) {
            return false;
        }
        double felt = use.weigh(shift, shiftFrom, shiftTo, kernels);
        trialMet[other.slot()] += felt;
        return Math.abs(felt) > UNFELT;
    }

    /** Returns whether the prepared change alters what a slot's life meets. */
    boolean affects(int slot) {
        return affected[slot];
    }

    /** Answers as if the change had been made, until it is committed or discarded. */
    void propose(Change change) {
        shifted = prepare(change);
    }

    void commit(Change change) {
        if (shifted) {
            if (summed) {
                kernels.add(1, shift, shiftFrom, total, shiftFrom, shiftTo - shiftFrom);
            }
            double[] old = met;
            met = trialMet;
            trialMet = old;
        }
        if (change.differs(t)) {
            met[change.was().slot()] = Double.NaN;
            if (change.now().hasCentre(t)) {
                usage.keep(change.now(), t);
            }
        }
        discard();
    }

    void discard() {
        if (prepared) {
            Arrays.fill(shift, shiftFrom, shiftTo, 0);
        }
        prepared = false;
        shifted = false;
    }
}
