package scr.testkit;

import scr.core.engine.InjectedFault;

/**
 * A deliberate error in the chain, with which a {@link ModelContract} shows that its test has the power to fail.
 *
 * @since 0.1.0
 */
public enum Fault {
    /** Every log acceptance ratio is halved. */
    WRONG_RATIO,
    /** A life's effect on the other animals, and on factors that sum over all of them, is left out of the ratio. */
    NO_NEIGHBOURS;

    InjectedFault injectedFault() {
        return this == WRONG_RATIO ? InjectedFault.WRONG_RATIO : InjectedFault.NO_NEIGHBOURS;
    }
}
