package scr.plugin.habitatuse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Surface;

/** Works out how animals share their time among the cells, and remembers it for each slot and session. */
abstract class Usage implements Input {
    private static final int DRAFTS = -1;

    final CellCentres cells;
    final Kernels kernels;
    private final Context context;
    private final int sessions;
    private final Point point = new Point();

    /** By slot and session, from the slot of drafts and probes on. */
    private @Nullable CellShares[] kept = {};

    Usage(Context context) {
        this.context = context;
        cells = CellCentres.of(context);
        kernels = context.service(Kernels.class);
        sessions = context.sessions().count();
    }

    /** Returns the time that each animal has to share. */
    abstract double time();

    /** Returns a number that differs whenever anything but the centre gives another use. */
    abstract long stamp(Point at);

    /** Works out the band, shares and reach of a use whose centre is set. */
    abstract void fill(Point at, CellShares use);

    /** Folds a number into a stamp. */
    static long mix(long stamp, long part) {
        long mixed = (stamp ^ (stamp >>> 31)) * 0x9E3779B97F4A7C15L + part;
        return mixed ^ (mixed >>> 29);
    }

    /** Returns a life's use in a session. A draft's is overwritten by that of the next draft in the same session. */
    final CellShares of(Life life, int t) {
        return of(point.at(life, t));
    }

    final CellShares of(Point at) {
        Lives lives = context.lives();

        Life life = at.life();
        int t = at.session();
        double x = life.x(t);
        double y = life.y(t);
        long stamp = stamp(at);
        int slot = life.slot() < 0 ? DRAFTS : life.slot();
        CellShares use = entry(slot, t);
        if (use.isFor(x, y, stamp)) {
            return use;
        }
        CellShares draft = entry(DRAFTS, t);
        if (slot == DRAFTS || lives.get(slot) != life) {
            slot = DRAFTS;
            use = draft;
        }
        CellShares same = draft.isFor(x, y, stamp) || t == 0 ? draft : entry(slot, t - 1);
        if (!same.isFor(x, y, stamp)) {
            use.x = x;
            use.y = y;
            use.stamp = stamp;
            fill(at, use);
        } else if (same != use) {
            use.copy(same);
        }
        return use;
    }

    /** Hands an accepted draft's use to its slot, so that it is not worked out again. */
    final void keep(Life draft, int t) {
        if (entry(DRAFTS, t).isFor(draft.x(t), draft.y(t), stamp(point.at(draft, t)))) {
            CellShares old = entry(draft.slot(), t);
            kept[index(draft.slot(), t)] = entry(DRAFTS, t);
            kept[index(DRAFTS, t)] = old;
        }
    }

    private int index(int slot, int t) {
        return (slot + 1) * sessions + t;
    }

    private CellShares entry(int slot, int t) {
        if (index(slot, t) >= kept.length) {
            kept = Arrays.copyOf(kept, index(context.lives().size(), 0) + kept.length);
        }
        CellShares use = kept[index(slot, t)];
        if (use == null) {
            use = new CellShares();
            kept[index(slot, t)] = use;
        }
        return use;
    }

    /** Adds the shares of all the animals alive in a session to an array by cell. */
    final void addLiving(double scale, int t, double[] byCell) {
        Lives lives = context.lives();
        for (int slot = 0; slot < lives.size(); slot++) {
            if (lives.get(slot).isAlive(t)) {
                of(lives.get(slot), t).addTo(scale, byCell, kernels);
            }
        }
    }

    /** Reports, for each session, the time that all living animals spend in each cell. */
    final void map(String name) {
        IntStream.range(0, sessions)
                .forEach(t -> context.surface(new Surface(
                        name,
                        "time spent in a cell by all living animals",
                        t,
                        List.of(),
                        map -> addLiving(time(), t, map))));
    }
}
