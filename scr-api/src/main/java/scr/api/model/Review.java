package scr.api.model;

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
}
