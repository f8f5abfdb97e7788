package scr.plugin.basics;

import scr.api.data.Habitat;
import scr.api.model.Context;
import scr.api.model.Kernels;

/**
 * Where a recruit is when it enters, its centres before then being integrated out.
 *
 * <p>Nothing is on record of those centres, yet they would hold {@code tau} as tightly as all other steps together. In
 * a uniform rectangle with one {@code tau} the two axes are independent, and each has its {@link DiffusedUniform}.
 */
final class EntryCentreDensity {
    /** The tables grow with the square of the sessions, and beyond this cost more than they save. */
    static final int MOST_SESSIONS = 30;

    private final double west;
    private final double south;
    private final DiffusedUniform across;
    private final DiffusedUniform along;

    EntryCentreDensity(Context context) {
        Habitat habitat = context.habitat();
        west = habitat.xMin();
        south = habitat.yMin();
        int steps = context.sessions().count() - 1;
        Kernels kernels = context.service(Kernels.class);
        double width = habitat.xMax() - west;
        double height = habitat.yMax() - south;
        across = new DiffusedUniform(width, steps, kernels);
        along = width == height ? across : new DiffusedUniform(height, steps, kernels);
    }

    /** Returns the density of a centre in the habitat after one step or more, relative to the uniform. */
    double ratio(double x, double y, int steps, double sd) {
        return across.ratio(x - west, steps, sd) * along.ratio(y - south, steps, sd);
    }
}
