package scr.api.model;

/**
 * Running sums over all lives, which give the log-density difference of a change to one of them: propose, then commit
 * or discard.
 *
 * <p>The sums need not be saved: they are rebuilt at every checkpoint.
 *
 * @since 0.1.0
 */
public interface Coupling extends Input {
    /** Recomputes the sums from the lives. Called before use whenever its inputs changed or the lives were set anew. */
    void rebuild();

    /**
     * Moves the sums to the proposed life, for now. The {@link Lives} still hold the old one.
     *
     * @return for a {@link JointFactor}, the change in its log density; for a {@link LifeFactor}, the change in the
     *     terms of all other lives; otherwise 0
     */
    double propose(Change change);

    /** Keeps the last proposal. The {@link Lives} take the new life just after. */
    void commit(Change change);

    /** Returns the sums to where they were before the last proposal. */
    void discard(Change change);
}
