package scr.core.engine;

import java.util.Optional;
import java.util.function.Supplier;
import scr.api.sampling.Chain;

/** What the framework that composed a model lends to its samplers. */
public interface ModelServices {
    /** Shares nothing, and has no service. */
    ModelServices NONE = new ModelServices() {};

    /** Does the work of {@link Chain#shared}. */
    default <T> T shared(String key, Class<T> type, Supplier<T> builder) {
        return builder.get();
    }

    /** Does the work of {@link Chain#findService}. */
    default <T> Optional<T> findService(Class<T> type) {
        return Optional.empty();
    }
}
