package scr.core.engine;

/** Deliberate faults, with which a test shows that it can fail. */
public enum InjectedFault {
    /** A correct chain. */
    NONE,
    /** Every log acceptance ratio is halved. */
    WRONG_RATIO,
    /** A change to one life is accepted without regard to the others' terms or to joint factors. */
    NO_NEIGHBOURS
}
