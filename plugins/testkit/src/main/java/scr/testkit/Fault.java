package scr.testkit;

import scr.core.engine.InjectedFault;

/** A deliberate error in the chain, with which a {@link ModelContract} shows that its test has the power to fail. */
public enum Fault {
    /** Every log acceptance ratio is halved. */
    WRONG_RATIO,
    /** A change to one life is priced neither on the other animals nor on factors that sum over all of them. */
    NO_NEIGHBOURS;

    InjectedFault injectedFault() {
        return this == WRONG_RATIO ? InjectedFault.WRONG_RATIO : InjectedFault.NO_NEIGHBOURS;
    }
}
