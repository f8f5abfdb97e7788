package scr.api.model;

import java.util.Optional;

/**
 * One survey's encounter hazards. The hazard of a visit per unit of effort is h = {@code lambda0} g, or h = -log(1 -
 * {@code p0} g), so that an animal is missed with probability exp(-effort h).
 *
 * <p>Sums leave out distant detectors whose hazards add up to less than 1e-5 per animal and session.
 *
 * @since 0.1.0
 */
public interface Detection extends Input {
    /** Returns whether the baseline is {@code lambda0}. */
    boolean isRate();

    /** Returns the sum of effort x h over the visits of session {@code t}. */
    double hazard(Life life, int t);

    /** Writes the sum of effort x h for each of the {@link Visits#occasions} of session {@code t}. */
    void hazardByOccasion(Life life, int t, double[] out);

    /** Returns log h at one visit, however far away it lies. */
    double logHazard(Life life, Visit visit);

    /** Returns the sum of {@link #logHazard} over the first {@code n} visits, which are of one session. */
    double logHazards(Life life, Visit[] visits, int n);

    /** Returns the number of sites in session {@code t}. A site gathers a detector's visits that share one h. */
    int sites(int t);

    /** Returns the site of a visit. Some sites have no visit. */
    int site(Visit visit);

    /** Returns h at the sites within reach in session {@code t}. The result is overwritten by the next call. */
    Exposure exposure(Life life, int t);

    /** Returns the life's {@link Shape#spread} in session {@code t}. */
    double spread(Life life, int t);

    /** Hazards at runs of consecutive sites. No site is in two runs. */
    interface Exposure {
        /** Returns the number of runs. */
        int runs();

        /** Returns a run's first site. */
        int site(int run);

        /** Returns how many sites a run has. */
        int length(int run);

        /** Returns h for each site of each run, one run after another. */
        double[] hazards();
    }

    /**
     * Speed hook: returns the same hazards for many centres at once, unless they read the centre other than through its
     * distance to each detector.
     *
     * @since 0.2.0
     */
    default Optional<OnGrid> onGrid() {
        return Optional.empty();
    }

    /**
     * Hazards as they would be with the life's centre at each node of a grid. Each method adds to an array on that
     * grid.
     *
     * @since 0.2.0
     */
    interface OnGrid {
        /** Adds {@code scale} times the {@link Detection#hazard} of session {@code t}. */
        void addHazard(Life life, int t, double scale, NodeGrid grid, double[] out);

        /** Adds {@code scale} times the sum of effort x h over one occasion's visits. */
        void addHazard(Life life, int t, int occasion, double scale, NodeGrid grid, double[] out);

        /**
         * Adds log((exp(H) - 1) / H), where H is {@code scale} times that sum: the odds of an encounter on that
         * occasion, per unit of hazard.
         */
        void addLogOddsPerHazard(Life life, int t, int occasion, double scale, NodeGrid grid, double[] out);

        /** Adds the {@link Detection#logHazard} of one visit. */
        void addLogHazard(Life life, Visit visit, NodeGrid grid, double[] out);
    }
}
