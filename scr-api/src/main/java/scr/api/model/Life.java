package scr.api.model;

/**
 * One individual's latent state: when it entered, when it was last alive, what it died of, and its centres.
 *
 * <p>Centres are kept only where they matter: up to the last session alive (one more for a carcass with a place), and
 * for one that never enters only if entry depends on place.
 *
 * @since 0.1.0
 */
public interface Life {
    /** The {@link #entry} of one that never enters. */
    int NEVER = Integer.MAX_VALUE;

    /** Returns its index among the {@link Lives}. A draft has the slot of the life that it would replace. */
    int slot();

    /** Returns its record. */
    Animal animal();

    /** Returns the first session in which it could be alive. */
    int opens();

    /** Returns the last session in which it could be alive: the study's last, or that of its removal. */
    int closes();

    /** Returns the first session alive, or {@link #NEVER}. */
    int entry();

    /** Returns the last session alive, or -1. */
    int last();

    /** Returns the index of its cause of death in {@link Survival#causes}; 0 if it does not die. */
    int cause();

    /** Returns the first session with a centre. */
    int firstCentre();

    /** Returns the last session with a centre; below {@link #firstCentre} if it has none. */
    int lastCentre();

    /** Returns the centre's x in session {@code t}. */
    double x(int t);

    /** Returns the centre's y in session {@code t}. */
    double y(int t);

    /** Returns the habitat cell that holds the centre, or else the nearest. */
    int cell(int t);

    /** Returns whether the centre lies in the habitat. */
    boolean isInside(int t);

    /** Returns an attribute, by the index that {@link Context#addTrait} gave. */
    double trait(int index);

    /** Returns whether it is alive in session {@code t}. */
    default boolean isAlive(int t) {
        return t >= entry() && t <= last();
    }

    /** Returns whether it dies between {@link #last} and the next session. */
    default boolean dies() {
        return last() >= 0 && last() < closes();
    }

    /** Returns whether it has a centre in session {@code t}. */
    default boolean hasCentre(int t) {
        return t >= firstCentre() && t <= lastCentre();
    }

    /** A copy of a life that may be changed. Whoever lengthens it must set the centres that it gains. */
    interface Draft extends Life {
        /** Sets the sessions alive and the cause of death; {@code (NEVER, -1, 0)} for one that never enters. */
        void setSpan(int entry, int last, int cause);

        /** Sets the centre in session {@code t}. */
        void setCentre(int t, double x, double y);

        /** Sets an attribute. */
        void setTrait(int index, double value);
    }
}
