package scr.api.model;

import java.util.function.DoubleSupplier;

/**
 * The draws so far, for a part that checks its own assumptions. The chain stands at its latest draw.
 *
 * @since 0.1.0
 */
public interface Review {
    /** Returns the draws of a reported quantity, over all chains. */
    double[] draws(String quantity);

    /** Tells the user of a problem. Only the warnings of the last review are kept. */
    void warn(String problem, String consequence, String remedy);

    /**
     * Asks for the run to start again with another value of a {@link Context#automatic} setting.
     *
     * @return false if the run can no longer start again, when a warning is in order
     */
    boolean revise(String name, double value);

    /**
     * Returns whether these are the draws of a pilot run. It comes first if an automatic setting is a key of the model
     * file, and is the same under any seed. A part should settle its setting here, with room to spare, so that the run
     * itself seldom has to.
     *
     * @since 0.2.0
     */
    default boolean isPilot() {
        return false;
    }

    /**
     * Returns a function of the model with its parameters at one draw. The lives and latent effects stay as they are.
     *
     * @param position which draw, from 0 up to 1
     * @since 0.2.0
     */
    default double atDraw(double position, DoubleSupplier function) {
        return function.getAsDouble();
    }
}
