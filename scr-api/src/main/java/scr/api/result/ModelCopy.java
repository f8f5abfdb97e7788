package scr.api.result;

import scr.api.model.Coupling;
import scr.api.model.Life;
import scr.api.model.Parameter;

/**
 * A copy of a fitted model whose state the caller sets. Nothing is cached, so after a change the caller rebuilds each
 * {@link Coupling} that it is about to read.
 *
 * @since 0.2.0
 */
public interface ModelCopy extends ModelState {
    /** Sets one of this copy's {@link #parameters}, on its link scale. */
    void set(Parameter parameter, double linked);

    /** Returns the life in a slot, to be changed in place. Call {@link #recount} afterwards. */
    Life.Draft life(int slot);

    /** Brings the counts and the version of the {@link #lives} up to date. */
    void recount();

    /** Returns a copy of a life that can change while the lives stay as they are. The next call overwrites it. */
    Life.Draft edit(Life life);
}
