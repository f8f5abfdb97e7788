package scr.api.sampling;

import java.util.List;
import scr.api.model.Parameter;

/**
 * What no sampler has claimed yet. An update may also move unknowns that others claimed.
 *
 * @since 0.1.0
 */
public interface Unknowns {
    /** Returns the unclaimed parameters, latent ones included and fixed ones not. */
    List<Parameter> parameters();

    /** Takes on these parameters. */
    void claim(List<Parameter> parameters);

    /** Takes on the lives; returns false if another sampler has. */
    boolean claimLives();
}
