package scr.plugin.marginal;

import java.util.random.RandomGenerator;

/** An independence proposal, in the whitened coordinates of a t distribution that has about the posterior's moments. */
interface Proposal {
    MultivariateT base();

    /** Returns an array of the size that the other methods need for their work. */
    double[] scratch();

    /** Returns the log density of whitened coordinates, but for a constant. */
    double logDensity(double[] z, double[] scratch);

    /** Draws whitened coordinates. */
    void draw(RandomGenerator random, double[] z, double[] scratch);
}
