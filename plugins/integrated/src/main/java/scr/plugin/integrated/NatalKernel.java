package scr.plugin.integrated;

import java.util.Arrays;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.NormalSteps;

/**
 * The density of a recruit's centre given a parent's. Its log is the sum of a part for the place of arrival, a part
 * for the parent and -d^2 / 2 tau^2, so each parent's costly normaliser is kept for all of its recruits.
 */
final class NatalKernel {
    /** Two values of tau are kept for each parent and session, as for two sexes. */
    private static final int WAYS = 2;

    private static final int FIELDS = 4;

    private final NormalSteps.Step step;
    private final Intensity intensity;
    private final int sessions;
    private double[] kept = {};
    private long version;

    NatalKernel(NormalSteps.Step step, Intensity intensity, int sessions) {
        this.step = step;
        this.intensity = intensity;
        this.sessions = sessions;
    }

    /** Makes room for the lives, and forgets what an earlier intensity gave. */
    void refresh(int lives) {
        if (kept.length < lives * sessions * WAYS * FIELDS) {
            kept = new double[lives * sessions * WAYS * FIELDS];
        } else if (version != intensity.version()) {
            Arrays.fill(kept, 0);
        }
        version = intensity.version();
    }

    /** Returns the part for the place where a recruit settles in session {@code t}. */
    double arrival(Life recruit, int t) {
        if (!recruit.isInside(t)) {
            return Double.NEGATIVE_INFINITY;
        }
        return intensity.isUniform() ? 0 : Math.log(intensity.shares(t)[recruit.cell(t)]);
    }

    /** Returns the other two parts, for a parent in the session before {@code t}. */
    double from(Life parent, Life recruit, double sd, int t) {
        double dx = (recruit.x(t) - parent.x(t - 1)) / sd;
        double dy = (recruit.y(t) - parent.y(t - 1)) / sd;
        double sum = departure(parent, sd, t) - (dx * dx + dy * dy) / 2;
        return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }

    private double departure(Life parent, double sd, int t) {
        double x = parent.x(t - 1);
        double y = parent.y(t - 1);
        int first = (parent.slot() * sessions + t) * WAYS * FIELDS;
        for (int at = first; at < first + WAYS * FIELDS; at += FIELDS) {
            if (kept[at] == sd && kept[at + 1] == x && kept[at + 2] == y) {
                return kept[at + 3];
            }
        }
        double own = intensity.isUniform() ? 0 : Math.log(intensity.shares(t)[parent.cell(t - 1)]);
        double part = step.logDensity(x, y, x, y, sd, t) - own;
        System.arraycopy(kept, first, kept, first + FIELDS, (WAYS - 1) * FIELDS);
        kept[first] = sd;
        kept[first + 1] = x;
        kept[first + 2] = y;
        kept[first + 3] = part;
        return part;
    }
}
