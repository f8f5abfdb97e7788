package scr.support.model;

import java.util.Arrays;
import java.util.List;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Coupling;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Role;

/** Each recruit's term log P in {@link PoissonPerCapita}, from the counts of parents and of recruits in each step. */
final class ParentTotals implements LifeFactor, Coupling {
    private final Context context;
    private final PoissonPerCapita.Parenthood parents;
    private final int[] parentCounts;
    private final int[] recruitCounts;

    ParentTotals(Context context, PoissonPerCapita.Parenthood parents) {
        this.context = context;
        this.parents = parents;
        parentCounts = new int[context.sessions().count() - 1];
        recruitCounts = new int[parentCounts.length];
    }

    PoissonPerCapita.Parenthood parents() {
        return parents;
    }

    /** Returns the parents in session {@code t} other than in a slot; -1 stands for no slot. */
    int otherParents(int slot, int t) {
        return parentCounts[t] - (slot >= 0 && parents.includes(context.lives().get(slot), t) ? 1 : 0);
    }

    @Override
    public Role role() {
        return Role.ENTRY;
    }

    @Override
    public List<Input> inputs() {
        return List.of(parents);
    }

    @Override
    public double logDensity(Life life, int t) {
        return t > 0 && life.entry() == t ? Math.log(otherParents(life.slot(), t - 1)) : 0;
    }

    @Override
    public void rebuild() {
        Arrays.fill(parentCounts, 0);
        Arrays.fill(recruitCounts, 0);
        Lives lives = context.lives();
        for (int slot = 0; slot < lives.size(); slot++) {
            count(lives.get(slot), 1);
        }
    }

    private void count(Life life, int sign) {
        for (int t = 0; t < parentCounts.length; t++) {
            parentCounts[t] += parents.includes(life, t) ? sign : 0;
            recruitCounts[t] += life.entry() == t + 1 ? sign : 0;
        }
    }

    @Override
    public double propose(Change change) {
        double sum = 0;
        for (int t = 0; t < parentCounts.length; t++) {
            int gained = (parents.includes(change.now(), t) ? 1 : 0) - (parents.includes(change.was(), t) ? 1 : 0);
            int others = recruitCounts[t] - (change.was().entry() == t + 1 ? 1 : 0);
            if (gained != 0 && others > 0) {
                sum += others * Math.log((double) (parentCounts[t] + gained) / parentCounts[t]);
            }
        }
        return sum;
    }

    @Override
    public void commit(Change change) {
        count(change.was(), -1);
        count(change.now(), 1);
    }

    @Override
    public void discard(Change change) {
        // The counts move only on commit.
    }
}
