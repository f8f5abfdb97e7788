package scr.api.model;

import java.util.List;
import scr.api.Key;

/**
 * The {@link Service} that offers the pieces which most types of {@link Population} are made of.
 *
 * @since 0.1.0
 */
public interface Populations {
    /** The keys of the population's table that its pieces, and the framework, read. */
    List<Key> KEYS = List.of(
            Key.file("sessions", "A table of the sessions and their times; it also lists sessions with no data."),
            Key.formula(
                    "density",
                    "The log intensity of first centres; uniform by default. It has an intercept only in a population without M."),
            Key.text("area", "The area that densities are per: \"km2\" (default), \"100km2\", \"ha\" or \"m2\"."));

    /**
     * The key of {@code [recruitment]} that an unbounded population reads itself. A recruitment for such a population
     * lists it.
     *
     * @since 0.2.0
     */
    Key SETTLE = Key.formula(
            "settle", "Without M: the log intensity of recruits' centres, with no intercept; as 'density' by default.");

    /** Returns where first centres lie, from the population's {@code density} formula. */
    Intensity intensity(Context population);

    /** Creates and adds the part that {@code [movement]} names; centres stay put by default. */
    Movement movement(Context population, Intensity intensity);

    /** Creates and adds the part that {@code [survival]} names, and reports maps of survival and mortality. */
    Survival survival(Context population);

    /** Reports abundance {@code N}, density {@code D} and a map of density, for each session. */
    void reportAbundance(Context population);
}
