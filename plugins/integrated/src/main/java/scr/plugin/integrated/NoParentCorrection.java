package scr.plugin.integrated;

import java.util.List;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Recruitment;
import scr.api.model.Role;

/**
 * With no parent alive nobody can enter, so waiting is certain. This takes back the cost of waiting that a recruitment
 * which knows nothing of parents has charged for the step from each session.
 */
final class NoParentCorrection implements LifeFactor {
    private final Recruitment recruitment;
    private final RecruitmentCounts pool;
    private final ParentCount crowd;

    NoParentCorrection(Context context, Recruitment recruitment) {
        this.recruitment = recruitment;
        Parents everyone = Parents.all();
        pool = new RecruitmentCounts(everyone, context.sessions().count());
        crowd = new ParentCount(context, everyone, pool, true);
    }

    @Override
    public Role role() {
        return Role.OTHER;
    }

    @Override
    public List<Input> inputs() {
        return List.of(recruitment, crowd);
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t == life.closes() || life.entry() <= t + 1 || pool.otherParents(life.slot(), t) > 0) {
            return 0;
        }
        double waits = 1 - recruitment.probability(life, t + 1);
        return waits > 0 ? -Math.log(waits) : 0;
    }
}
