package scr.api.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a covariate is read: a reusable cursor. Only the axes of the predictor's scope are set.
 *
 * @since 0.1.0
 */
public final class Point {
    private @Nullable Life life;
    private @Nullable Visit visit;
    private int session;
    private int cell = -1;

    /** Creates a cursor at the first session. */
    public Point() {}

    /** Moves to an animal in session {@code t}, at no visit. */
    public Point at(Life animal, int t) {
        life = animal;
        visit = null;
        session = t;
        return this;
    }

    /** Moves to a visit, with an animal or without one. */
    public Point at(@Nullable Life animal, Visit to) {
        life = animal;
        visit = to;
        session = to.session();
        cell = -1;
        return this;
    }

    /** Moves to a habitat cell in session {@code t}, with no animal. */
    public Point atCell(int index, int t) {
        life = null;
        visit = null;
        session = t;
        cell = index;
        return this;
    }

    /** Returns the session. */
    public int session() {
        return session;
    }

    /** Returns the habitat cell: the nearest to the animal's centre, if there is an animal. */
    public int cell() {
        return life == null ? cell : life.cell(session);
    }

    /** Returns whether there is an animal. */
    public boolean hasLife() {
        return life != null;
    }

    /** Returns the animal's life. */
    public Life life() {
        return Objects.requireNonNull(life, "no animal at this point");
    }

    /** Returns whether there is a visit. */
    public boolean hasVisit() {
        return visit != null;
    }

    /** Returns the visit. */
    public Visit visit() {
        return Objects.requireNonNull(visit, "no visit at this point");
    }
}
