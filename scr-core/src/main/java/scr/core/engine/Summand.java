package scr.core.engine;

import scr.api.model.Factor;

/** A factor as a function of the parameters, with the lives held still. */
interface Summand {
    Factor factor();

    /** Returns the log density at the parameters that the chain last settled on. */
    double settled();

    /** Returns the log density at parameters that are only being tried. */
    double trial();

    /** Notes that the chain settled on other parameters: those of the last trial, or not. */
    void settle(boolean atLastTrial);

    /** Returns whether a trial costs little beside a sweep. */
    boolean isCheap();

    /** Returns a log density that is below +infinity, and otherwise stops the run. */
    static double checked(Object part, double logDensity) {
        if (!(logDensity < Double.POSITIVE_INFINITY)) {
            throw new PluginFault(part, "gave " + logDensity + " as a log density");
        }
        return logDensity;
    }
}
