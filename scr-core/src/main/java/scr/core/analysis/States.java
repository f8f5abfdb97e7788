package scr.core.analysis;

/** The stored posterior states of a run. */
@FunctionalInterface
public interface States {
    /** Puts the model in each of at most {@code count} evenly spread states, and calls the visitor. */
    void visit(int count, Runnable visitor);
}
