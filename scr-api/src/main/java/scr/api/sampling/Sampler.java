package scr.api.sampling;

import java.util.List;
import scr.api.Extension;

/**
 * The extension point for updating unknowns. Every unknown must be claimed by exactly one sampler.
 *
 * @since 0.1.0
 */
public interface Sampler extends Extension {
    /** Returns its turn: samplers with a higher priority claim first. The general ones have 0. */
    default int priority() {
        return 100;
    }

    /** Claims the unknowns that it suits, and returns its updates: none if it does not apply to this model. */
    List<Update> create(Chain chain, Unknowns unknowns);
}
