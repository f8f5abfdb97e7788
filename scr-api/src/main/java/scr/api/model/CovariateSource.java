package scr.api.model;

import java.util.List;
import java.util.Optional;

/**
 * Covariates by name.
 *
 * @since 0.1.0
 */
public interface CovariateSource {
    /** Returns the names on offer, for messages. */
    List<String> names();

    /** Returns the covariate of that name, if it is on offer. Each call for one name gives the same instance. */
    Optional<Covariate> find(String name);
}
