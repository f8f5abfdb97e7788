package scr.api.model;

/**
 * A proposal to replace one life.
 *
 * @since 0.1.0
 */
public interface Change {
    /** Returns the life as it stands. */
    Life was();

    /** Returns the life proposed. */
    Life now();

    /** Returns the first session in which the two may differ. */
    int from();

    /** Returns the last session in which the two may differ. */
    int to();

    /** Returns whether the two differ in session {@code t}: in having entered, being alive, centre or traits. */
    boolean differs(int t);
}
