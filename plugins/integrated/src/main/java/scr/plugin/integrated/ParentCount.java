package scr.plugin.integrated;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import scr.api.model.Axis;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Crowd;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;

/** The {@link RecruitmentCounts} as a crowd, whose value is the number of parents. Its neighbours are all who wait. */
final class ParentCount implements Crowd {
    private final Context context;
    private final Parents parents;
    private final RecruitmentCounts pool;
    private final boolean extinctionOnly;

    /**
     * Creates it over a pool that it alone keeps up.
     *
     * @param extinctionOnly whether its reader only asks if there is any parent
     */
    ParentCount(Context context, Parents parents, RecruitmentCounts pool, boolean extinctionOnly) {
        this.context = context;
        this.parents = parents;
        this.pool = pool;
        this.extinctionOnly = extinctionOnly;
    }

    @Override
    public String name() {
        return Parents.KEY;
    }

    @Override
    public Set<Axis> axes() {
        return Set.of(Axis.SESSION, Axis.CROWD);
    }

    @Override
    public List<Input> inputs() {
        return List.of(parents);
    }

    @Override
    public double value(Point point) {
        Life life = point.life();
        return pool.otherParents(life.slot(), point.session())
                + RecruitmentCounts.one(parents.includes(life, point.session()));
    }

    @Override
    public void neighbours(Change change, int t, boolean waiting, Consumer<Life> neighbours) {
        if (!waiting || t >= pool.steps() || !pool.isAlteredBy(change, t)) {
            return;
        }
        if (extinctionOnly && pool.otherParents(change.was().slot(), t) > 0) {
            return;
        }
        Lives lives = context.lives();
        for (int slot = 0; slot < lives.size(); slot++) {
            if (lives.get(slot).entry() > t) {
                neighbours.accept(lives.get(slot));
            }
        }
    }

    /** Those who wait, whose terms alone read it, are no parents. */
    @Override
    public boolean isSameForAll() {
        return true;
    }

    @Override
    public void rebuild() {
        pool.rebuild(context.lives());
    }

    @Override
    public double propose(Change change) {
        pool.put(change.now());
        return 0;
    }

    @Override
    public void commit(Change change) {
        // The recruitment counts already hold the new life.
    }

    @Override
    public void discard(Change change) {
        pool.put(change.was());
    }
}
