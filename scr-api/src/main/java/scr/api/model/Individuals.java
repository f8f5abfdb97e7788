package scr.api.model;

import java.util.List;
import scr.api.Key;

/**
 * The {@link Service} that turns individual covariates into traits. Populations call it before their formulas.
 *
 * @since 0.1.0
 */
public interface Individuals {
    /** The keys of the population's table that it reads. */
    List<Key> KEYS = List.of(
            Key.file("individuals", "A table of individual covariates."),
            new Key("traits", Key.Kind.TABLE, "The population distribution of each individual covariate."));

    /** Reads the population's keys, and offers the covariates to every formula. */
    void read(Context population);
}
