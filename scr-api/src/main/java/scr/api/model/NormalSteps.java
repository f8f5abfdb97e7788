package scr.api.model;

import java.util.random.RandomGenerator;

/**
 * The {@link Service} for bivariate normal steps that must end in the habitat.
 *
 * @since 0.1.0
 */
public interface NormalSteps {
    /** Returns steps whose ends are weighted by an intensity. */
    Step weighted(Intensity intensity);

    /** Returns steps that may end anywhere in the habitat alike. */
    Step unweighted();

    /** The density of an end s' given a start s, proportional to weight(s') exp(-|s' - s|^2 / 2 sd^2). */
    interface Step extends Input {
        /** Returns the log density, per unit area, of an end in session {@code t}; -infinity outside the habitat. */
        double logDensity(double fromX, double fromY, double x, double y, double sd, int t);

        /**
         * Draws an end in session {@code t}, and writes its x and y.
         *
         * @return false if the habitat is out of reach, some 38 SDs away
         */
        boolean draw(double fromX, double fromY, double sd, int t, RandomGenerator random, double[] end);
    }
}
