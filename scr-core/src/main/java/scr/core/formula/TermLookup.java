package scr.core.formula;

import scr.api.data.Location;
import scr.api.model.Context;
import scr.api.model.Settings;
import scr.api.model.Term;

/** Where formulas get the terms that plugins supply. */
public interface TermLookup {
    /** Returns the term of that name; an error with the nearest name otherwise. */
    Term require(String name, Location where);

    /**
     * Returns the context for one use of a term.
     *
     * @param arguments the call's arguments
     * @param stem how the term starts the names of its parameters, such as {@code p0.re}
     * @param block what takes the stem's place, to tell two uses in one formula apart
     */
    Context context(Settings arguments, String stem, String block);
}
