package scr.core.engine;

import java.util.random.RandomGenerator;

/** A parameter's prior, as a density on its link scale: any Jacobian is included. */
public interface Prior {
    /** Returns the log density, which is -infinity outside the support. */
    double logDensity(double linked);

    /** Draws a value on the link scale. */
    double draw(RandomGenerator random);
}
